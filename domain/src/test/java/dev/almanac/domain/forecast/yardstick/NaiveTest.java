package dev.almanac.domain.forecast.yardstick;

import static dev.almanac.domain.series.DemandHistory.UNKNOWN;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.means;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Settings;
import org.junit.jupiter.api.Test;

class NaiveTest extends MethodContract {
    private final DemandCalendar weeks = calendar(WEEKS);

    @Override
    protected MethodType type() {
        return Naive.TYPE;
    }

    @Test
    void repeatsTheLastKnownPeriod() {
        assertThat(means(ahead(9, 4, 6, UNKNOWN))).containsExactly(6, 6);
    }

    @Test
    void spreadsAsARandomWalk() {
        Forecast forecast = ahead(20, 22, 20);
        int next = forecast.firstPeriod();

        assertThat(forecast.in(next).variance()).isEqualTo(4);
        assertThat(forecast.in(next + 1).variance()).isEqualTo(8);
        // The first step counts in both periods: 4 × (2² + 1).
        assertThat(forecast.totalOver(next, next + 2).variance()).isEqualTo(20);
    }

    @Test
    void countsUnknownPeriodsAsStepsOfTheWalk() {
        // A change of 4 in four steps is a variance of 4 a step, and the next period is two steps from the last known.
        Forecast forecast = ahead(20, UNKNOWN, UNKNOWN, UNKNOWN, 24, UNKNOWN);

        assertThat(forecast.in(forecast.firstPeriod()).variance()).isCloseTo(8, within(1e-9));
    }

    private Forecast ahead(double... demand) {
        return type().create(Settings.NONE).fit(history(weeks, demand), weeks).forecast(2, weeks);
    }
}
