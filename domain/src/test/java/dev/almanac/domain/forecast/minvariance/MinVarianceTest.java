package dev.almanac.domain.forecast.minvariance;

import static dev.almanac.domain.series.DemandHistory.UNKNOWN;
import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.join;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.updated;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.input.BadInputException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The paper's data is not public, so the reference values come from its steps written out in NumPy. */
class MinVarianceTest extends MethodContract {
    private static final double[] WEEK = {1.2, 1, 0.9, 1, 1.3, 0.9, 0.7};
    private static final double[] SYNTHETIC =
            values(63, t -> (100 + t + 20 * Math.sin(t / 9.0) + t * t * t % 23) * WEEK[t % 7]);
    private static final String WEIGHTS = "weights=0.63,0.27,0.1";

    private final DemandCalendar days = calendar(DAYS);

    @Override
    protected MethodType type() {
        return MinVariance.TYPE;
    }

    @Test
    void matchesTheReferenceWhereTheClosedFormHolds() {
        assertModel(fit(SYNTHETIC, WEIGHTS, "weekday-index=false"), 140.247925, -0.252940, 0.728402);
    }

    @Test
    void matchesTheReferenceWhereConstantsAreTried() {
        assertModel(fit(SYNTHETIC, WEIGHTS), 209.284540, -0.503357, 0.39);
    }

    @Test
    void findsTheBlendThatASearchOfAllBlendsFinds() {
        assertThat(fit(SYNTHETIC).summary(days).parameters())
                .contains(entry("linear-weight", 0.72), entry("quadratic-weight", 0.02), entry("cubic-weight", 0.26));
    }

    @Test
    void updatesAsAFitOfTheLongerHistoryWould() {
        double[] later = {190, UNKNOWN, 0, 170, 230};
        Forecast updated =
                updated(fit(SYNTHETIC, WEIGHTS, "alpha=0.3"), days, later).forecast(9, days);
        Forecast fitted = fit(join(SYNTHETIC, later), WEIGHTS, "alpha=0.3").forecast(9, days);

        assertThat(updated.totalOver(updated.firstPeriod(), updated.endPeriod()))
                .isEqualTo(fitted.totalOver(fitted.firstPeriod(), fitted.endPeriod()));
    }

    @Test
    void updatesTheConstantByTheClosedFormButNeverByTrial() {
        double[] first = Arrays.copyOf(SYNTHETIC, 49);
        double[] later = Arrays.copyOfRange(SYNTHETIC, 49, 63);
        assertModel(updated(fit(first, WEIGHTS, "weekday-index=false"), days, later), 140.247925, -0.252940, 0.728402);

        FittedModel before = fit(Arrays.copyOf(SYNTHETIC, 62), WEIGHTS);
        assertThat(parameter(before.update(SYNTHETIC[62], days), "alpha")).isEqualTo(parameter(before, "alpha"));
    }

    @Test
    void namesTheIndicesOfAShortWeekAndKeepsThemAcrossGaps() {
        DemandCalendar workdays = calendar(TimeAxis.days(Workdays.parse("tue-thu")));
        double[] demand = join(repeat(5, 10, 40, 10), repeat(3, UNKNOWN), repeat(2, 10, 40, 10));
        FittedModel model =
                type().create(Settings.of("window=21", "weights=1,0,0")).fit(history(workdays, demand), workdays);

        assertThat(means(model.forecast(3, workdays))).containsExactly(new double[] {10, 40, 10}, within(1e-9));
        assertThat(model.summary(workdays).factors().get("day"))
                .containsOnlyKeys("Tuesday", "Wednesday", "Thursday")
                .hasEntrySatisfying("Wednesday", index -> assertThat(index).isCloseTo(2, within(1e-9)));
    }

    @Test
    void keepsWeekdaysThatNeverSellAtZero() {
        double[] week = means(fit(repeat(20, 7, 0, 0, 0, 0, 0, 0)).forecast(7, days));

        assertThat(week[0]).isCloseTo(7, within(0.7));
        assertThat(week).endsWith(repeat(6, 0));
    }

    @Test
    void followsACubicForOnePeriodAndThenLevelsOff() {
        double[] ahead = means(fit(values(63, t -> 5000 + Math.pow(t, 3))).forecast(365, days));

        assertThat(ahead[0]).isCloseTo(5000 + Math.pow(63, 3), within(1e-3));
        assertThat(ahead[364]).isCloseTo(ahead[0] + 4 * (Math.pow(63, 3) - Math.pow(62, 3)), within(1e-3));
    }

    @Test
    void skipsBlendsThatAreNotPositive() {
        // A line through this parabola starts below zero.
        double[] demand = values(63, t -> 100 + t * t);

        assertThat(fit(demand, "weights=1,0,0", "window=63").summary(days).parameters())
                .containsEntry("blend-positive", false);
        assertThat(means(fit(demand).forecast(1, days))[0]).isCloseTo(100 + 63 * 63, within(1e-3));
    }

    @Test
    void needsAWindowAndItsTrials() {
        assertThat(type().create(Settings.NONE).objectionTo(history(days, repeat(62, 5)), days))
                .contains("has 62 days of history, but min-variance needs 63");
        assertThat(type().create(Settings.of(WEIGHTS)).objectionTo(history(days, repeat(49, 5)), days))
                .isEmpty();
    }

    @Test
    void refusesWeightsThatAreNoBlendAndTrialsThatChooseNothing() {
        for (String weights : List.of("1,0", "0.5,0.5,0.5", "1.5,-0.5,0", "0.333,0.333,0.334", "1,0,x")) {
            assertThatThrownBy(() -> type().create(Settings.of("weights=" + weights)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("sum to 1");
        }
        assertThatThrownBy(() -> type().create(Settings.of(WEIGHTS, "trials=7")))
                .hasMessageContaining("trials has no effect");
    }

    private FittedModel fit(double[] demand, String... settings) {
        return type().create(Settings.of(settings)).fit(history(days, demand), days);
    }

    private void assertModel(FittedModel model, double forecast, double rho, double alpha) {
        assertThat(means(model.forecast(1, days))[0]).isCloseTo(forecast, within(1e-6));
        assertThat(parameter(model, "rho")).isCloseTo(rho, within(1e-6));
        assertThat(parameter(model, "alpha")).isCloseTo(alpha, within(1e-6));
    }

    private double parameter(FittedModel model, String name) {
        return (Double) model.summary(days).parameters().getOrDefault(name, Double.NaN);
    }
}
