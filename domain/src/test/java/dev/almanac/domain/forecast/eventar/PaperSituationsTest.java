package dev.almanac.domain.forecast.eventar;

import static dev.almanac.domain.spike.Peaks.events;
import static dev.almanac.domain.spike.Peaks.indexOf;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.join;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.Lift;
import dev.almanac.domain.forecast.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The situations of the paper's section 4, by the numbers of its figures, on synthetic demand. */
class PaperSituationsTest {
    private static final String ORIGIN = "2025-11-03";
    private static final int CHRISTMAS_STEP = 7;

    private final DemandCalendar weeks = calendar(WEEKS, events("Christmas", "2023-12-25", "2024-12-25", "2025-12-25"));

    @Test
    void figure4ARepeatedChristmasSpikeIsForecastAtItsMeanHeight() {
        double[] demand = noisy(1000);
        demand[indexOf(weeks, "2023-12-25")] += 800;
        demand[indexOf(weeks, "2024-12-25")] += 1200;
        double[] expected = repeat(12, 1000);
        expected[CHRISTMAS_STEP] = 2000;

        assertThat(means(forecast(demand))).containsExactly(expected, within(40.0));
    }

    @Test
    void figure6ASingleOldSpikeIsNot() {
        double[] demand = noisy(1000);
        demand[indexOf(weeks, "2023-12-25")] += 1000;

        assertThat(means(forecast(demand))).containsExactly(repeat(12, 1000), within(40.0));
    }

    @Test
    void figure8ALowerYearGetsItsSpikeAtTheLowerLevel() {
        double[] demand = noisy(1000);
        demand[indexOf(weeks, "2023-12-25")] += 1000;
        demand[indexOf(weeks, "2024-12-25")] += 1000;
        for (int week = indexOf(weeks, "2025-03-03"); week < demand.length; week++) {
            demand[week] -= 400;
        }
        double[] expected = repeat(12, 600);
        expected[CHRISTMAS_STEP] = 1600;

        assertThat(means(forecast(demand))).containsExactly(expected, within(50.0));
    }

    @Test
    void figure10ASuddenDropTriggersRule1() {
        assertLifted(forecast(wanderingThen(1000, 1000, 1000, 1000, 200)), "rule-1-low-demand", 800);
    }

    @Test
    void figure12TheForecastReboundsWithDemand() {
        ForecastMethod method = EventAr.TYPE.create(Settings.NONE);
        FittedModel afterTheDrop = method.fit(history(weeks, wanderingThen(1000, 1000, 1000, 1000, 200)), weeks);

        for (Forecast forecast : List.of(
                afterTheDrop.update(990, weeks).forecast(12, weeks),
                forecast(wanderingThen(1000, 1000, 1000, 1000, 200, 990)))) {
            assertThat(means(forecast)).containsExactly(repeat(12, 1000), within(60.0));
            assertThat(forecast.lifts()).isEmpty();
        }
    }

    @Test
    void figure14AnUpTrendTriggersRule2() {
        assertLifted(forecast(join(noisy(1000), repeat(1, 1000, 1200, 1500, 1800, 2200))), "rule-2-up-trend", 2200);
    }

    @Test
    void figure16ABrokenUpTrendFallsBackToNormalByWayOfRule1() {
        Forecast forecast = forecast(join(noisy(1000), repeat(1, 1000, 1200, 1500, 1800, 2200, 1000)));

        assertLifted(forecast, "rule-1-low-demand", (1500 + 1800 + 2200 + 1000) / 4.0);
        assertThat(Arrays.copyOfRange(means(forecast), 3, 12)).containsExactly(repeat(9, 1000), within(60.0));
    }

    @Test
    void figure18ADownTrendTriggersRule3() {
        assertLifted(forecast(wanderingThen(1000, 960, 920, 880, 840)), "rule-3-down-trend", 900);
    }

    @Test
    void figure20ABrokenDownTrendReturnsToTheOldLevel() {
        Forecast forecast = forecast(wanderingThen(1000, 850, 700, 550, 400, 1000));

        assertThat(means(forecast)).containsExactly(repeat(12, 1000), within(60.0));
        assertThat(forecast.lifts()).isEmpty();
    }

    private static void assertLifted(Forecast forecast, String rule, double floor) {
        int first = forecast.firstPeriod();
        assertThat(forecast.lifts())
                .extracting(Lift::rule, Lift::period)
                .containsExactly(tuple(rule, first), tuple(rule, first + 1), tuple(rule, first + 2));
        assertThat(Arrays.copyOf(means(forecast), 3)).containsExactly(repeat(3, floor), within(1e-9));
        assertThat(forecast.meanIn(first + 3)).isLessThan(floor);
    }

    private Forecast forecast(double[] demand) {
        return EventAr.TYPE
                .create(Settings.NONE)
                .fit(history(weeks, demand), weeks)
                .forecast(12, weeks);
    }

    private double[] noisy(double level) {
        Random random = new Random(4);
        return values(indexOf(weeks, ORIGIN), week -> level + 15 * random.nextGaussian());
    }

    /** A random walk that arrives at 1000: demand whose latest week a forecast has reason to follow. */
    private static double[] wanderingThen(double... latest) {
        Random random = new Random(5);
        double[] walk = repeat(130, 1000);
        for (int week = walk.length - 8; week >= 0; week--) {
            walk[week] = walk[week + 1] + 20 * random.nextGaussian();
        }
        return join(walk, latest);
    }
}
