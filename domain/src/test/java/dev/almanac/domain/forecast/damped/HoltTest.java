package dev.almanac.domain.forecast.damped;

import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.means;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.series.DemandHistory;
import org.junit.jupiter.api.Test;

class HoltTest extends MethodContract {
    @Override
    protected MethodType type() {
        return SpecialCases.HOLT;
    }

    @Test
    void continuesALineAndThenLearnsByHoltsEquations() {
        DemandCalendar weeks = calendar(WEEKS);
        FittedModel model = type().create(Settings.of("alpha=0.5", "beta=0.2"))
                .fit(history(weeks, 10, 12, DemandHistory.UNKNOWN, 16, 18), weeks);

        assertThat(means(model.forecast(2, weeks))).containsExactly(new double[] {20, 22}, within(1e-9));
        // The level is 0.5·30 + 0.5·20 = 25, and the trend 0.2·(25 − 18) + 0.8·2 = 3.
        assertThat(means(model.update(30, weeks).forecast(2, weeks)))
                .containsExactly(new double[] {28, 31}, within(1e-9));
        assertThat(model.summary(weeks).parameters()).containsEntry("beta", 0.2);
    }
}
