package dev.almanac.domain.forecaster;

import static dev.almanac.domain.series.DemandHistory.UNKNOWN;
import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.GERMANY;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.join;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Event;
import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Settings;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small synthetic inputs of the kinds that break forecasting tools, through every published method and its fallback. */
class AwkwardDemandTest {
    private final DemandCalendar days = calendar(DAYS);
    private final DemandCalendar weeks = calendar(WEEKS);

    static Stream<String> methods() {
        return MethodCatalog.STANDARD.types().stream()
                .map(MethodType::name)
                .filter(name -> !name.equals(MethodCatalog.AUTO));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void constantDemandAndNone(String method) {
        assertThat(means(forecast(method, weeks, repeat(30, 7), 4)))
                .containsExactly(repeat(4, 7 * shrinkageOf(method)), within(1e-6));
        Forecast none = forecast(method, weeks, repeat(30, 0), 4);
        assertThat(none.totalOver(none.firstPeriod(), none.endPeriod()).quantile(0.99))
                .isZero();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void oneToThreePointsRunOrFallBackByName(String method) {
        for (int points = 1; points <= 3; points++) {
            SeriesForecast result = forecaster(method).forecast(history(weeks, repeat(points, 10)), weeks, 4);

            assertThat(result.model().method()).isEqualTo(result.objection() == null ? method : "moving-average");
            assertThat(means(result.forecast())).containsExactly(repeat(4, 10 * shrinkageOf(method)), within(1e-6));
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void zerosBeforeTheLaunchDoNotCount(String method) {
        double[] launch = {19, 21, 20, 22, 18, 20};

        assertThat(means(forecast(method, weeks, join(repeat(80, 0), launch), 4)))
                .containsExactly(repeat(4, 20), within(1.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dtmc", "winters", "damped", "min-variance", "seasonal-naive", "theta", "arima"})
    void aMethodWithWeekdaysFindsTheOnlyDayThatSells(String method) {
        assertThat(means(forecast(method, days, repeat(20, 7, 0, 0, 0, 0, 0, 0), 7)))
                .containsExactly(new double[] {7, 0, 0, 0, 0, 0, 0}, within(0.6));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aFallOrAWildSwingStaysInBounds(String method) {
        assertThat(means(forecast(method, weeks, new double[] {60, 50, 40, 30, 20, 10}, 12)))
                .containsExactly(repeat(12, 30), within(30.0));
        // An undamped trend carries the last leap on for the whole year.
        int horizon = method.equals("holt") ? 4 : 52;
        assertThat(means(forecast(method, weeks, new double[] {900, 400, 90, 8, 0.1, 0.1, 0.1, 950, 880}, horizon)))
                .containsExactly(repeat(horizon, 2500), within(2500.0));
    }

    /** Naive repeats the last day, and min-variance and dtmc take sales on quiet weekdays for a rise in level. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "winters",
                "damped",
                "seasonal-naive",
                "moving-average",
                "ses",
                "holt",
                "theta",
                "croston",
                "sba",
                "tsb",
                "arima"
            })
    void aWeekKeepsItsTotalWhenItsSalesMoveByADay(String method) {
        double[] demand = join(repeat(10, 0, 0, 4, 0, 0, 9, 0), repeat(2, 0, 0, 0, 4, 0, 0, 9));

        double week = Arrays.stream(means(forecast(method, days, demand, 7))).sum();

        assertThat(week).isCloseTo(13, within(3.0));
    }

    /** Four weeks' sales are binomial: none with chance 0.41, up to one with 0.82, and up to two with 0.97. */
    @ParameterizedTest
    @ValueSource(strings = {"damped", "event-ar", "ses", "theta", "croston", "sba", "tsb", "arima"})
    void aSlowSellerGetsQuantilesInItsOwnLots(String method) {
        double[] demand = repeat(200, 0);
        new Random(1).ints(0, 200).distinct().limit(40).forEach(week -> demand[week] = 3);
        Forecast forecast = forecast(method, weeks, demand, 4).withoutLifts();

        DemandDistribution total = forecast.totalOver(forecast.firstPeriod(), forecast.endPeriod());

        assertThat(total.quantile(0.5)).isEqualTo(3);
        assertThat(total.quantile(0.95)).isIn(6.0, 9.0);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void unknownPeriodsAreNotLearntFrom(String method) {
        assertThat(means(forecast(method, days, join(repeat(60, 12), repeat(10, UNKNOWN)), 7)))
                .containsExactly(repeat(7, 12 * shrinkageOf(method)), within(1e-6));
        assertThat(means(forecast(method, weeks, new double[] {10, 11, 9, UNKNOWN, 10}, 1))[0])
                .isCloseTo(10, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dtmc", "event-ar"})
    void aMethodWithEventsFollowsEaster(String method) {
        List<LocalDate> easters = Stream.of("2023-04-09", "2024-03-31", "2025-04-20", "2026-04-05")
                .map(LocalDate::parse)
                .toList();
        DemandCalendar calendar = calendar(
                WEEKS,
                easters.stream()
                        .map(day -> Event.on(day.minusDays(2), "Good Friday", GERMANY))
                        .toArray(Event[]::new));
        double[] demand = repeat(WEEKS.periodOf(LocalDate.of(2026, 3, 2)) - calendar.firstPeriod(), 100);
        easters.subList(0, 3).forEach(day -> demand[WEEKS.periodOf(day) - calendar.firstPeriod()] = 200);

        Forecast forecast = forecast(method, calendar, demand, 12);

        assertThat(forecast.meanIn(WEEKS.periodOf(easters.get(3)))).isCloseTo(200, within(10.0));
        assertThat(forecast.meanIn(WEEKS.periodOf(LocalDate.of(2026, 4, 20)))).isCloseTo(100, within(5.0));
    }

    /** SBA takes half its smoothing constant off by design. */
    private static double shrinkageOf(String method) {
        return method.equals("sba") ? 0.95 : 1;
    }

    private static Forecaster forecaster(String method) {
        return MethodCatalog.STANDARD.forecaster(method, Settings.NONE);
    }

    /** Every forecast must also have quantiles that are finite, in order and not negative. */
    private static Forecast forecast(String method, DemandCalendar calendar, double[] demand, int horizon) {
        Forecast forecast = forecaster(method)
                .forecast(history(calendar, demand), calendar, horizon)
                .forecast();
        for (int period = forecast.firstPeriod(); period < forecast.endPeriod(); period++) {
            DemandDistribution one = forecast.in(period);
            assertThat(new double[] {0, one.quantile(0.05), one.quantile(0.5), one.quantile(0.95), Double.MAX_VALUE})
                    .isSorted();
        }
        return forecast;
    }
}
