package dev.almanac.domain.forecaster;

import static dev.almanac.domain.testing.Fixtures.QUARTERS;
import static dev.almanac.domain.testing.Fixtures.START;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.calendar.Drivers;
import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.SeriesKey;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NewSeriesTest {
    private static final String METHODS = "dev.almanac.domain.forecaster.ClosuresTest#methods";
    private static final DemandCalendar CALENDAR = calendar(WEEKS);
    private static final Subject OLD = Subject.alone(history(CALENDAR, repeat(110, 40)), CALENDAR);

    private static Subject launched(
            DemandCalendar calendar, @Nullable Double startLevel, @Nullable Subject like, double... sales) {
        return new Subject(
                SeriesKey.of("new"),
                DemandHistory.of(OLD.history().endPeriod(), sales),
                calendar,
                Map.of(),
                startLevel,
                like);
    }

    private static SeriesForecast forecast(String method, Subject series) {
        return MethodCatalog.STANDARD.forecaster(method, Settings.NONE).forecast(series, 2, FitLog.NONE);
    }

    @ParameterizedTest
    @MethodSource(METHODS)
    void itTakesAfterItsLikeButKeepsItsOwnCalendar(String method) {
        LocalDate second = START.plusWeeks(111);
        DemandCalendar own =
                CALENDAR.with(new Drivers(List.of(new Driver(Driver.CLOSED, second, second.plusDays(6), 1))));
        SeriesForecast old = forecast(method, OLD);

        SeriesForecast result = forecast(method, launched(own, null, OLD));

        assertThat(means(result.forecast())).containsExactly(new double[] {means(old.forecast())[0], 0}, within(0.01));
        assertThat(result.model().method()).isEqualTo(old.model().method());
    }

    @ParameterizedTest
    @MethodSource(METHODS)
    void itStartsAtItsStartLevelWithRoomForDoubt(String method) {
        Forecast forecast = forecast(method, launched(CALENDAR, 6.0, null)).forecast();

        assertThat(means(forecast)).containsExactly(new double[] {6, 6}, within(0.01));
        assertThat(forecast.in(forecast.firstPeriod()).quantile(0.95)).isGreaterThan(7);
    }

    @ParameterizedTest
    @MethodSource(METHODS)
    void itIsForecastFromItsOwnEndAlsoIfItsLikeEndsEarlier(String method) {
        Forecast forecast =
                forecast(method, launched(CALENDAR, null, OLD, 0, 0, 0)).forecast();

        assertThat(forecast.firstPeriod()).isEqualTo(OLD.history().endPeriod() + 3);
        assertThat(means(forecast)).containsExactly(new double[] {40, 40}, within(4.0));
    }

    @Test
    void itIsLessCertainThanItsLike() {
        Forecast forecast = forecast("naive", launched(CALENDAR, 8.0, OLD)).forecast();
        DemandDistribution fortnight = forecast.totalOver(forecast.firstPeriod(), forecast.endPeriod());

        // The like never varies. Sixteen chance arrivals have a variance of 16, and a quarter of 16, squared, is as
        // much.
        assertThat(fortnight.variance()).isCloseTo(32, within(1e-6));
        // A negative binomial of size 16 and probability 1/2 reaches 0.941 at 25, and 0.956 at 26.
        assertThat(fortnight.quantile(0.95)).isEqualTo(26);
    }

    @Test
    void theFallbackStepsInForAMethodThatCannotUseAStartLevel() {
        assertThat(forecast("dtmc", launched(CALENDAR, 6.0, null)).objection()).isNull();
        assertThat(forecast("winters", launched(CALENDAR, 6.0, null)).objection())
                .isEqualTo("has only a start level, which winters cannot use");
    }

    @Test
    void withBothItHasThePatternOfItsLikeAtItsStartLevel() {
        DemandCalendar quarters = calendar(QUARTERS);
        Subject like = Subject.alone(history(quarters, 1, 1, 1, 1, 20, 60, 80, 240), quarters);
        Subject series = new Subject(
                SeriesKey.of("new"), DemandHistory.of(like.history().endPeriod()), quarters, Map.of(), 5.0, like);

        assertThat(means(forecast("seasonal-naive", series).forecast())).containsExactly(1, 3);
    }

    @Test
    void itsOwnSalesReplaceWhatWasBorrowed() {
        Forecaster average = MethodCatalog.STANDARD.forecaster("moving-average", Settings.NONE);
        SeriesForecast borrowed = forecast("moving-average", launched(CALENDAR, null, OLD));

        assertThat(means(average.advance(borrowed, launched(CALENDAR, null, OLD, 3, 5), 1)
                        .forecast()))
                .containsExactly(4);
    }
}
