package dev.almanac.domain.forecaster;

import static dev.almanac.domain.testing.Fixtures.START;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.updated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.calendar.Drivers;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecast.Sweep;
import dev.almanac.domain.forecast.yardstick.MovingAverage;
import dev.almanac.domain.safety.SafetyRules;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.SeriesKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ClosuresTest {
    private static final int WEEKS_SEEN = 110;

    static Stream<String> methods() {
        return MethodCatalog.STANDARD.types().stream().map(MethodType::name);
    }

    private static Forecaster forecaster(String method) {
        return MethodCatalog.STANDARD.forecaster(method, Settings.NONE);
    }

    private static Driver closed(int week, int days) {
        return new Driver(
                Driver.CLOSED, START.plusWeeks(week), START.plusWeeks(week).plusDays(days - 1L), 1);
    }

    private static DemandCalendar weeksWith(Driver... closures) {
        return calendar(WEEKS).with(new Drivers(List.of(closures)));
    }

    private static double[] noisyWeeks() {
        return new Random(1)
                .ints(WEEKS_SEEN, 8, 13)
                .mapToDouble(perDay -> 7 * perDay)
                .toArray();
    }

    private static Forecast forecast(String method, DemandCalendar calendar, double[] demand) {
        return forecaster(method)
                .forecast(history(calendar, demand), calendar, 4)
                .forecast();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aClosedWeekIsLearntAsUnknownAndAPartlyClosedOneAsIfItWereOpen(String method) {
        double[] counted = noisyWeeks();
        double[] ifOpen = noisyWeeks();
        counted[106] = 999.5;
        ifOpen[106] = DemandHistory.UNKNOWN;
        counted[108] = ifOpen[108] * 4 / 7;

        Forecast closing = forecast(method, weeksWith(closed(106, 7), closed(108, 3)), counted);

        assertThat(means(closing)).containsExactly(means(forecast(method, weeksWith(), ifOpen)), within(1e-6));
        assertThat(closing.in(closing.firstPeriod()).quantile(0.8) % 1).isZero();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aComingWeekHasItsOpenShareOfTheForecast(String method) {
        DemandCalendar calendar = weeksWith(closed(WEEKS_SEEN + 1, 7), closed(WEEKS_SEEN + 2, 2));
        double[] open = means(forecast(method, calendar.shared(), noisyWeeks()));

        SeriesForecast result = forecaster(method).forecast(history(calendar, noisyWeeks()), calendar, 4);

        Forecast forecast = result.forecast();
        int shut = forecast.firstPeriod() + 1;
        assertThat(means(forecast)).containsExactly(new double[] {open[0], 0, open[2] * 5 / 7, open[3]}, within(1e-9));
        assertThat(forecast.meanIn(shut)).isZero();
        assertThat(forecast.in(shut).quantile(0.9999)).isZero();
        assertThat(forecast.totalOver(shut - 1, shut + 1).variance())
                .isCloseTo(forecast.in(shut - 1).variance(), withinPercentage(1));
        assertThat(result.model().factorIn(shut, calendar)).isZero();
        assertThat(result.model().factorIn(shut + 1, calendar))
                .isCloseTo(result.model().factorIn(shut + 1, calendar.shared()) * 5 / 7, within(1e-12));
        assertThat(result.model().factorsIn(shut - 9, 12, calendar))
                .containsExactly(
                        IntStream.range(shut - 9, shut + 3)
                                .mapToDouble(period -> result.model().factorIn(period, calendar))
                                .toArray(),
                        within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aModelSavedBeforeAnyClosureWasKnownHeedsThemInItsUpdates(String method) {
        Forecaster forecaster = forecaster(method);
        DemandCalendar open = weeksWith();
        DemandCalendar closing = weeksWith(closed(WEEKS_SEEN, 7), closed(WEEKS_SEEN + 1, 3));
        SeriesForecast fitted = forecaster.forecast(history(open, noisyWeeks()), open, 1);
        FittedModel restored = forecaster
                .restore(forecaster.save(fitted, open).orElseThrow(), closing)
                .orElseThrow();

        assertThat(means(updated(restored, closing, 0, 40).forecast(3, closing)))
                .containsExactly(
                        means(updated(fitted.model(), open, DemandHistory.UNKNOWN, 70)
                                .forecast(3, open)),
                        within(1e-9));
    }

    @Test
    void safetyRulesLiftNoClosedWeek() {
        DemandCalendar calendar = weeksWith(closed(6, 7), closed(7, 3));
        Forecast forecast = MethodCatalog.STANDARD
                .under(SafetyRules::standard)
                .forecaster("naive", Settings.NONE)
                .forecast(history(calendar, 70, 70, 70, 70, 14), calendar, 3)
                .forecast();

        double floor = forecast.meanIn(forecast.firstPeriod());
        assertThat(floor).isGreaterThan(14);
        assertThat(means(forecast)).containsExactly(new double[] {floor, 0, floor * 4 / 7}, within(1e-9));
        assertThat(means(forecast.withoutLifts())).containsExactly(new double[] {14, 0, 8}, within(1e-9));
    }

    @Test
    void aMethodSeesNoClosureWhereverItMeetsAHistory() {
        DemandCalendar calendar = weeksWith(closed(1, 7), closed(2, 3));
        Subject old = Subject.alone(history(calendar, 70, 0, 40), calendar);
        Subject series = new Subject(SeriesKey.of("A"), old.history(), calendar, Map.of(), null, old);
        List<DemandHistory> seen = new ArrayList<>();
        Map<Integer, Double> logged = new TreeMap<>();

        new Forecaster("spy", new Spy(seen))
                .afterSeeing(visit -> visit.accept(series))
                .forecast(series, 1, new FitLog() {
                    @Override
                    public void oneStep(int period, double forecast) {
                        logged.put(period - calendar.firstPeriod(), Math.rint(forecast));
                    }
                });

        assertThat(seen).hasSize(6).allSatisfy(history -> assertThat(
                        Arrays.stream(history.toArray()).map(Math::rint))
                .containsExactly(70.0, DemandHistory.UNKNOWN, 70.0));
        assertThat(logged).containsOnly(entry(2, 40.0));
    }

    /** A moving average that notes each history that it is shown. */
    private record Spy(List<DemandHistory> seen) implements ForecastMethod {
        private static final ForecastMethod AVERAGE = MovingAverage.TYPE.create(Settings.NONE);

        @Override
        public String name() {
            return "spy";
        }

        @Override
        public ForecastMethod afterSeeing(Sweep series) {
            series.over(this::note);
            return this;
        }

        @Override
        public ForecastMethod forSeries(Subject series) {
            note(series);
            return this;
        }

        @Override
        public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
            seen.add(history);
            return Optional.empty();
        }

        @Override
        public FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log) {
            seen.add(history);
            return AVERAGE.fit(history, calendar, log);
        }

        @Override
        public FittedModel restore(StateReader saved, DemandCalendar calendar) {
            return AVERAGE.restore(saved, calendar);
        }

        private void note(Subject series) {
            seen.add(series.history());
            seen.add(Objects.requireNonNull(series.like()).history());
        }
    }
}
