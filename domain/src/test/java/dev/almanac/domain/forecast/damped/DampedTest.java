package dev.almanac.domain.forecast.damped;

import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.MONTHS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.updated;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.DemandHistory;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DampedTest extends MethodContract {
    @Override
    protected MethodType type() {
        return Damped.TYPE;
    }

    private final DemandCalendar months = calendar(MONTHS);
    private final Random random = new Random(11);

    @Test
    void recoversTheConstantsOfASyntheticSeries() {
        double[] demand = new double[1500];
        double level = 10_000;
        double trend = 0;
        for (int t = 0; t < demand.length; t++) {
            double error = 10 * random.nextGaussian();
            demand[t] = level + 0.9 * trend + error;
            level += 0.9 * trend + 0.6 * error;
            trend = 0.9 * trend + 0.2 * error;
        }
        Map<String, Object> found = parameters(demand, "errors=additive", "seasonality=none");

        assertThat(number(found, "alpha")).isCloseTo(0.6, within(0.07));
        assertThat(number(found, "beta")).isCloseTo(0.2, within(0.05));
        assertThat(number(found, "phi")).isCloseTo(0.9, within(0.04));
        assertThat(number(found, "sigma")).isCloseTo(10, within(1.5));
    }

    @Test
    void findsTheStartOfAnExactlyDampedTrend() {
        // From ℓ = 100 and b = 64, with φ = 0.5, demand rises by 32, 16, 8, …
        FittedModel model = fit(new double[] {132, 148, 156, 160, 162, 163}, "phi=0.5");

        assertThat(means(model.forecast(2, months))).containsExactly(new double[] {163.5, 163.75}, within(1e-6));
    }

    @Test
    void choosesTheVariantThatMadeTheSeries() {
        assertThat(parameters(values(120, t -> 100 + 5 * random.nextGaussian())))
                .containsEntry("seasonality", "none")
                .containsEntry("phi", 0.0);
        assertThat(parameters(values(120, t -> 50 + 5 * t + 30 * wave(t) + 4 * random.nextGaussian())))
                .containsEntry("seasonality", "additive")
                .containsEntry("errors", "additive")
                .containsEntry("phi", 1.0);
        assertThat(parameters(values(120, t -> (50 + 5 * t) * (1 + 0.1 * random.nextGaussian()))))
                .containsEntry("seasonality", "none")
                .containsEntry("errors", "multiplicative");
        assertThat(parameters(
                        values(120, t -> (50 + 5 * t) * (1 + 0.3 * wave(t)) * (1 + 0.03 * random.nextGaussian()))))
                .containsEntry("seasonality", "multiplicative");
    }

    @Test
    void reportsTheCorrectedAkaikeCriterion() {
        // The level stays at 10, so the variance is 4. It and the level are two parameters, over six periods.
        double expected = 6 * (Math.log(2 * Math.PI * 4) + 1) + 2 * 2 + 2.0 * 2 * 3 / (6 - 2 - 1);

        assertThat(number(parameters(repeat(3, 8, 12), "alpha=0", "trend=none"), "aicc"))
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void reportsPersistenceAndTheMatchingRandomForm() {
        Map<String, Object> found = parameters(values(20, t -> 50 + t), "alpha=0.6", "beta=0.2", "phi=0.75");

        assertThat(found).containsEntry("persistence", 0.75).containsEntry("mean-run-length", 3.0);
        assertThat(number(found, "random-alpha")).isStrictlyBetween(0.0, 0.6);
        assertThat(number(found, "random-beta")).isStrictlyBetween(0.0, 0.2);
    }

    @Test
    void keepsAWeeklyPatternOnItsWeekdaysAcrossGaps() {
        DemandCalendar days = calendar(DAYS);
        double[] demand = repeat(20, 7, 0, 0, 0, 0, 0, 0);
        demand[3] = DemandHistory.UNKNOWN;
        demand[70] = DemandHistory.UNKNOWN;
        FittedModel model = updated(type().create(Settings.NONE).fit(history(days, demand), days), days, 7, 0);

        assertThat(means(model.forecast(7, days))).containsExactly(new double[] {0, 0, 0, 0, 0, 7, 0}, within(1e-6));
        assertThat(model.summary(days).factors())
                .hasEntrySatisfying(
                        "season", season -> assertThat(season.get("Monday")).isCloseTo(6, within(1e-6)));
    }

    @Test
    void objectsWhereAGivenVariantCannotBeFitted() {
        assertThat(type().create(Settings.of("gamma=0.1")).objectionTo(history(months, repeat(20, 5)), months))
                .contains("has 20 months of history, but damped needs 24");
        assertThat(type().create(Settings.of("errors=multiplicative"))
                        .objectionTo(history(months, repeat(20, 5, 0)), months))
                .contains("has periods without demand, but a multiplicative damped needs some in every period");
    }

    @Test
    void fitsAlphaWithinWhatTheGivenConstantsLeave() {
        assertThat(number(parameters(values(48, t -> 100 + random.nextGaussian()), "beta=0.3", "gamma=0.6"), "alpha"))
                .isBetween(0.3, 0.4);
    }

    @Test
    void refusesSettingsThatContradictEachOther() {
        for (String pair : List.of(
                "alpha=0.1 beta=0.2",
                "alpha=0.8 gamma=0.3",
                "beta=0.6 gamma=0.6",
                "phi=0 beta=0.1",
                "trend=none beta=0.1",
                "trend=full phi=0.9",
                "seasonality=none gamma=0.1")) {
            assertThatThrownBy(() -> type().create(Settings.of(pair.split(" "))))
                    .as(pair)
                    .isInstanceOf(BadInputException.class);
        }
    }

    private FittedModel fit(double[] demand, String... settings) {
        return type().create(Settings.of(settings)).fit(history(months, demand), months);
    }

    private Map<String, Object> parameters(double[] demand, String... settings) {
        return fit(demand, settings).summary(months).parameters();
    }

    private static double number(Map<String, Object> parameters, String name) {
        return (Double) Objects.requireNonNull(parameters.get(name));
    }

    private static double wave(int month) {
        return Math.sin(2 * Math.PI * month / 12);
    }
}
