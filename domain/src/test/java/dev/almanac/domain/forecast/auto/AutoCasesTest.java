package dev.almanac.domain.forecast.auto;

import static dev.almanac.domain.forecast.auto.Panels.alone;
import static dev.almanac.domain.forecast.auto.Panels.counts;
import static dev.almanac.domain.series.DemandHistory.UNKNOWN;
import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.GERMANY;
import static dev.almanac.domain.testing.Fixtures.MONTHS;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.join;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Event;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecaster.SeriesForecast;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small synthetic inputs of the kinds that break forecasting tools. */
class AutoCasesTest {

    private final DemandCalendar days = calendar(DAYS);
    private final DemandCalendar weeks = calendar(WEEKS);

    @Test
    void constantDemandAndNone() {
        Forecast sevens = alone(weeks, repeat(30, 7), 4).forecast();
        Forecast none = alone(weeks, repeat(30, 0), 4).forecast();

        assertThat(means(sevens)).containsExactly(repeat(4, 7), within(1e-9));
        assertThat(sevens.in(sevens.firstPeriod()).quantile(0.95)).isEqualTo(7);
        assertThat(none.totalOver(none.firstPeriod(), none.endPeriod()).quantile(0.99))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"1,pooled-average", "2,pooled-average", "3,pooled-average", "4,auto"})
    void aFewPointsGetAForecastUnderTheNameOfWhatRan(int points, String method) {
        SeriesForecast result = alone(weeks, repeat(points, 10), 4);

        assertThat(result.model().method()).isEqualTo(method);
        assertThat(result.objection()).isEqualTo(points < 4 ? "has too little history for auto" : null);
        assertThat(means(result.forecast())).containsExactly(repeat(4, 10), within(1e-9));
        assertThat(result.forecast().in(result.model().nextPeriod()).quantile(0.95))
                .isBetween(12.0, 25.0);
    }

    @Test
    void zerosBeforeTheLaunchDoNotCount() {
        double[] launch = {19, 21, 20, 22, 18, 20};

        assertThat(means(alone(weeks, join(repeat(80, 0), launch), 4).forecast()))
                .containsExactly(repeat(4, 20), within(1.0));
    }

    @Test
    void findsTheOnlyDayThatSells() {
        assertThat(means(alone(days, repeat(20, 7, 0, 0, 0, 0, 0, 0), 7).forecast()))
                .containsExactly(new double[] {7, 0, 0, 0, 0, 0, 0}, within(0.1));
    }

    @Test
    void aFallOrAWildSwingStaysInBounds() {
        assertThat(means(alone(weeks, new double[] {60, 50, 40, 30, 20, 10}, 12).forecast()))
                .containsExactly(repeat(12, 10), within(10.0));

        Forecast wild = alone(weeks, new double[] {900, 400, 90, 8, 0.1, 0.1, 0.1, 950, 880}, 52)
                .forecast();
        assertThat(means(wild)).containsExactly(repeat(52, 550), within(450.0));
        assertThat(wild.in(wild.endPeriod() - 1).quantile(0.95)).isBetween(900.0, 5000.0);
    }

    @Test
    void aWeekKeepsItsTotalWhenItsSalesMoveByADay() {
        double[] demand = join(repeat(10, 0, 0, 4, 0, 0, 9, 0), repeat(2, 0, 0, 0, 4, 0, 0, 9));

        assertThat(Arrays.stream(means(alone(days, demand, 7).forecast())).sum())
                .isCloseTo(13, within(1.5));
    }

    /** Four weeks' sales are binomial: none with chance 0.41, up to one with 0.82, and up to two with 0.97. */
    @Test
    void aSlowSellerGetsQuantilesInItsOwnLots() {
        List<Double> medians = new ArrayList<>();
        List<Double> uppers = new ArrayList<>();
        for (int seed = 0; seed < 15; seed++) {
            double[] demand = repeat(200, 0);
            new Random(seed).ints(0, 200).distinct().limit(40).forEach(week -> demand[week] = 3);
            Forecast forecast = alone(weeks, demand, 4).forecast();
            medians.add(forecast.totalOver(forecast.firstPeriod(), forecast.endPeriod())
                    .quantile(0.5));
            uppers.add(forecast.totalOver(forecast.firstPeriod(), forecast.endPeriod())
                    .quantile(0.95));
        }

        assertThat(medians)
                .isSubsetOf(0.0, 3.0)
                .filteredOn(median -> median == 3)
                .hasSizeGreaterThan(7);
        assertThat(uppers).isSubsetOf(6.0, 9.0).filteredOn(upper -> upper == 6).hasSizeGreaterThan(5);
    }

    @Test
    void unknownPeriodsAreNotLearntFrom() {
        assertThat(means(alone(days, join(repeat(60, 12), repeat(10, UNKNOWN)), 7)
                        .forecast()))
                .containsExactly(repeat(7, 12), within(1e-9));
        assertThat(means(alone(weeks, new double[] {10, 11, 9, UNKNOWN, 10}, 1).forecast())[0])
                .isCloseTo(10, within(0.5));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void followsEasterWithOrWithoutACalendar(boolean withHolidays) {
        List<LocalDate> easters = Stream.of("2023-04-09", "2024-03-31", "2025-04-20", "2026-04-05")
                .map(LocalDate::parse)
                .toList();
        DemandCalendar calendar = !withHolidays
                ? weeks
                : calendar(
                        WEEKS,
                        easters.stream()
                                .flatMap(day -> Stream.of(
                                        Event.on(day.minusDays(2), "Good Friday", GERMANY),
                                        Event.on(day.plusDays(1), "Easter Monday", GERMANY)))
                                .toArray(Event[]::new));
        double[] demand = repeat(WEEKS.periodOf(LocalDate.of(2026, 3, 2)) - calendar.firstPeriod(), 100);
        easters.subList(0, 3).forEach(day -> demand[WEEKS.periodOf(day) - calendar.firstPeriod()] = 200);

        double[] expected = repeat(12, 100);
        expected[4] = 200;
        Forecast forecast = alone(calendar, demand, 12).forecast();
        assertThat(means(forecast)).containsExactly(expected, within(5.0));
        assertThat(forecast.in(forecast.firstPeriod()).unit()).isEqualTo(1);
    }

    @Test
    void aOneOffSpikeLeavesTheLevelAndComesNotAgain() {
        double[] demand = counts(new Random(1), 150, week -> 50);
        demand[100] = 1000;
        demand[148] = 1000;

        assertThat(means(alone(weeks, demand, 52).forecast())).containsExactly(repeat(52, 50), within(10.0));
    }

    @Test
    void followsALastingChangeOfLevel() {
        Random random = new Random(2);

        assertThat(means(alone(weeks, counts(random, 130, week -> week < 120 ? 50 : 150), 4)
                        .forecast()))
                .containsExactly(repeat(4, 150), within(25.0));
        assertThat(means(alone(days, join(repeat(200, 10), repeat(28, 30)), 7).forecast()))
                .containsExactly(repeat(7, 30), within(4.0));
    }

    @Test
    void anItemThatHasStoppedSellingFadesToNothing() {
        double[] demand = join(counts(new Random(3), 300, day -> 5), repeat(300, 0));

        assertThat(Arrays.stream(means(alone(days, demand, 28).forecast())).sum())
                .isLessThan(2);
    }

    @Test
    void carriesATrendOn() {
        DemandCalendar months = calendar(MONTHS);

        assertThat(means(alone(months, values(48, month -> 100 + 5 * month), 6).forecast()))
                .containsExactly(values(6, step -> 340 + 5 * step), within(8.0));
    }
}
