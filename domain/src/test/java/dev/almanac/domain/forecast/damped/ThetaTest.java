package dev.almanac.domain.forecast.damped;

import static dev.almanac.domain.testing.Fixtures.QUARTERS;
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

class ThetaTest extends MethodContract {
    @Override
    protected MethodType type() {
        return Theta.TYPE;
    }

    private final DemandCalendar quarters = calendar(QUARTERS);

    @Test
    void isTheMeanOfItsTwoThetaLines() {
        // With alpha 1 the doubled line stays at 2·20 − 19 = 21, and the straight one goes on to 22 and 25.
        FittedModel model = fit(Settings.of("alpha=1"), 11, 12, 15, 20);

        assertThat(means(model.forecast(2, quarters))).containsExactly(new double[] {21.5, 23}, within(1e-9));
    }

    @Test
    void takesASeasonOutAndPutsItBack() {
        FittedModel model = fit(Settings.NONE, repeat(6, 160, 80, 60, 100));

        assertThat(means(model.forecast(4, quarters))).containsExactly(new double[] {160, 80, 60, 100}, within(1e-9));
        assertThat(model.summary(quarters).factors())
                .hasEntrySatisfying(
                        "season", season -> assertThat(season.get("Q1")).isCloseTo(1.6, within(1e-9)));
    }

    @Test
    void addsTheSeasonWhereSomePeriodsHaveNoDemand() {
        FittedModel model = fit(Settings.NONE, repeat(6, 12, 0, 0, 4));

        assertThat(model.summary(quarters).parameters()).containsEntry("seasonality", "additive");
        assertThat(means(model.forecast(4, quarters))).containsExactly(new double[] {12, 0, 0, 4}, within(1e-9));
    }

    @Test
    void testsTheSeasonalLagAgainstBartlettsLimit() {
        // Two cycles have r₄ = 0.50 against a limit of 0.70; three have 0.67 against 0.58.
        assertThat(Theta.isSeasonal(history(quarters, repeat(2, 5, 1, 1, 1)), 4))
                .isFalse();
        assertThat(Theta.isSeasonal(history(quarters, repeat(3, 5, 1, 1, 1)), 4))
                .isTrue();
    }

    private FittedModel fit(Settings settings, double... demand) {
        return type().create(settings).fit(history(quarters, demand), quarters);
    }
}
