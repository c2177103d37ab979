package dev.almanac.domain.forecast.damped;

import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Settings;
import org.junit.jupiter.api.Test;

class SesTest extends MethodContract {
    @Override
    protected MethodType type() {
        return SpecialCases.SES;
    }

    @Test
    void smoothsFromTheLevelThatFitsBest() {
        DemandCalendar weeks = calendar(WEEKS);
        // The errors are 10 − ℓ and 15 − ℓ/2, whose squares sum least at ℓ = 14. Then the level is 12, and 16.
        FittedModel model = type().create(Settings.of("alpha=0.5")).fit(history(weeks, 10, 20), weeks);

        assertThat(means(model.forecast(2, weeks))).containsExactly(repeat(2, 16), within(1e-9));
        assertThat(means(model.update(4, weeks).forecast(1, weeks))).containsExactly(repeat(1, 10), within(1e-9));
    }

    @Test
    void objectsToAnItemThatNeverSold() {
        DemandCalendar weeks = calendar(WEEKS);

        assertThat(type().create(Settings.NONE).objectionTo(history(weeks, 0, 0), weeks))
                .contains("has 0 weeks of history, but ses needs 3");
    }
}
