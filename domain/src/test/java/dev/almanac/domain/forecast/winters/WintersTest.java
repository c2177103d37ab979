package dev.almanac.domain.forecast.winters;

import static dev.almanac.domain.series.DemandHistory.UNKNOWN;
import static dev.almanac.domain.testing.Fixtures.QUARTERS;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.join;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.updated;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.input.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;

/** The reference is "Winters' Method Forecasting Example", a note for the course ISyE 3103 (2011). */
class WintersTest extends MethodContract {
    private static final double[] DEMAND = {146, 96, 59, 133, 192, 127, 79, 186, 272, 155, 98, 219};
    private static final String CONSTANTS = "alpha=0.2 beta=0.1 gamma=0.05";
    private static final String ROUNDED_START =
            CONSTANTS + " start-level=85.05 start-trend=9.38 start-indices=1.505,0.91,0.52,1.125";
    private static final double[] TABLE = {
        140.0169, 93.8669, 58.7533, 137.7666, 197.3449, 126.9841, 77.3070, 178.1543, 255.1068, 165.1318, 98.1232,
        222.6918
    };
    private static final double LAST_DIGIT = 5e-5;

    private final DemandCalendar quarters = calendar(QUARTERS);

    @Override
    protected MethodType type() {
        return Winters.TYPE;
    }

    @Test
    void reproducesTheTableAndItsErrors() {
        double[] oneStep = oneStep(ROUNDED_START);
        double[] errors = MathArrays.ebeSubtract(DEMAND, oneStep);

        assertThat(oneStep).containsExactly(TABLE, within(LAST_DIGIT));
        assertThat(rootMeanSquare(errors)).isCloseTo(6.8179, within(LAST_DIGIT));
        assertThat(meanAbsolute(errors)).isCloseTo(4.9058, within(LAST_DIGIT));
        assertThat(meanAbsolute(MathArrays.ebeDivide(errors, DEMAND))).isCloseTo(0.0284, within(LAST_DIGIT));
        // The note's own MAPE divides by the forecast.
        assertThat(meanAbsolute(MathArrays.ebeDivide(errors, oneStep))).isCloseTo(0.0286, within(LAST_DIGIT));
    }

    @Test
    void walksTheTableOneUpdateAtATime() {
        FittedModel model = fit(ROUNDED_START, DEMAND[0]);
        assertState(model, 95.2370, 9.4607, 1.4853, 0.8965, 0.5123, 1.1084);
        for (int t = 1; t < DEMAND.length; t++) {
            assertThat(ahead(model, 1)[0]).isCloseTo(TABLE[t], within(LAST_DIGIT));
            model = model.update(DEMAND[t], quarters);
        }
        assertState(model, 200.1812, 9.4987, 1.4875, 0.8951, 0.5128, 1.1080);
    }

    @Test
    void forecastsTheNextYearFromTheRoundedStart() {
        assertThat(ahead(fit(ROUNDED_START, DEMAND), 4))
                .containsExactly(new double[] {311.9056, 196.1950, 117.2708, 263.9047}, within(LAST_DIGIT));
    }

    @Test
    void forecastsTheNextYearFromItsOwnStart() {
        double[] errors = MathArrays.ebeSubtract(DEMAND, oneStep(CONSTANTS));

        assertThat(ahead(fit(CONSTANTS, DEMAND), 4))
                .containsExactly(new double[] {310.8323, 196.3357, 117.7113, 263.3953}, within(LAST_DIGIT));
        assertThat(rootMeanSquare(errors)).isCloseTo(7.0182, within(LAST_DIGIT));
        assertThat(meanAbsolute(errors)).isCloseTo(4.9321, within(LAST_DIGIT));
    }

    @Test
    void fitsTheConstantsThatAreNotGiven() {
        // The least of a full grid in steps of 0.01, worked out with NumPy.
        assertThat(rootMeanSquare(MathArrays.ebeSubtract(DEMAND, oneStep("season-length=4"))))
                .isCloseTo(6.4931, within(1e-3));
        assertThat(fit("beta=0.7", DEMAND).summary(quarters).parameters()).containsEntry("beta", 0.7);
    }

    @Test
    void updatesAsAFitOfTheLongerHistoryWould() {
        double[] later = {300, UNKNOWN, 0, 250, 340};
        Forecast updated = updated(fit(CONSTANTS, DEMAND), quarters, later).forecast(6, quarters);
        Forecast fitted = fit(CONSTANTS, join(DEMAND, later)).forecast(6, quarters);

        assertThat(updated.totalOver(updated.firstPeriod(), updated.endPeriod()))
                .isEqualTo(fitted.totalOver(fitted.firstPeriod(), fitted.endPeriod()));
    }

    @Test
    void movesAlongTheTrendThroughAnUnknownPeriod() {
        assertThat(ahead(fit(ROUNDED_START, join(DEMAND, repeat(1, UNKNOWN))), 3))
                .containsExactly(new double[] {196.1950, 117.2708, 263.9047}, within(LAST_DIGIT));
    }

    @Test
    void startsAnUnknownPeriodFromItsSeasonInAnotherCycle() {
        assertThat(ahead(fit("season-length=3", 10, UNKNOWN, 30, 10, 80, 30, 10), 3))
                .containsExactly(new double[] {80, 30, 10}, within(1e-9));
    }

    @Test
    void startsFlatWhenTheLineWouldCrossZero() {
        assertThat(ahead(fit("alpha=0 beta=0 gamma=0 season-length=2", 1, 3, 99, 297), 2))
                .containsExactly(new double[] {50, 150}, within(1e-9));
    }

    @Test
    void keepsSeasonsThatNeverSellAtZeroAndShrugsOffAStraySale() {
        FittedModel model = fit(CONSTANTS, repeat(5, 40, 0, 0, 0));
        assertThat(ahead(model, 4)).containsExactly(new double[] {40, 0, 0, 0}, within(1e-9));

        // The level stays at 10, and the index goes a twentieth of the way to 2.
        assertThat(ahead(updated(model, quarters, 40, 20, 0, 0), 4))
                .containsExactly(new double[] {40, 1, 0, 0}, within(1e-9));
    }

    @Test
    void widensWithEachSurpriseThatLevelTrendAndIndexTakeUp() {
        // One error of 10 and indices of 1: variances are 100 × (1, 1 + 0.6², 1 + 0.6² + 0.7²).
        Forecast forecast = fit("alpha=0.5 beta=0.2 gamma=0 start-level=90 start-trend=0 start-indices=1,1", 100)
                .forecast(3, quarters);

        assertThat(values(3, step -> forecast.in(forecast.firstPeriod() + step).variance()))
                .containsExactly(new double[] {100, 136, 185}, within(1e-9));
    }

    @Test
    void needsTwoCycles() {
        DemandCalendar weeks = calendar(WEEKS);

        assertThat(type().create(Settings.NONE).objectionTo(history(weeks, repeat(60, 5)), weeks))
                .contains("has 60 weeks of history, but winters needs 104");
        assertThat(method("season-length=13").objectionTo(history(weeks, repeat(26, 5)), weeks))
                .isEmpty();
        assertThat(method(ROUNDED_START).objectionTo(history(quarters, 5), quarters))
                .isEmpty();
    }

    @Test
    void refusesAStartThatIsPartialOrDoesNotFit() {
        assertThatThrownBy(() -> method("start-level=5"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("lacks start-trend and start-indices");
        assertThatThrownBy(() -> method(ROUNDED_START + " season-length=12"))
                .hasMessageContaining("has 4 numbers, but season-length is 12");
        for (String indices : List.of("1", "0,0", "1,-1", "1,,2", "1,x")) {
            assertThatThrownBy(() -> method("start-indices=" + indices)).hasMessageContaining("cannot be");
        }
    }

    /** The note cuts some of its indices short instead of rounding them. */
    private void assertState(FittedModel model, double level, double trend, double... indices) {
        ModelSummary summary = model.summary(quarters);
        Map<String, Double> seasons = summary.factors().getOrDefault("season", Map.of());
        assertThat((Double) summary.parameters().get("level")).isCloseTo(level, within(LAST_DIGIT));
        assertThat((Double) summary.parameters().get("trend")).isCloseTo(trend, within(LAST_DIGIT));
        assertThat(values(4, quarter -> seasons.getOrDefault("Q" + (quarter + 1), 0.0)))
                .containsExactly(indices, within(2 * LAST_DIGIT));
    }

    private ForecastMethod method(String settings) {
        return type().create(Settings.of(settings.split(" ", -1)));
    }

    private FittedModel fit(String settings, double... demand) {
        return method(settings).fit(history(quarters, demand), quarters);
    }

    private double[] ahead(FittedModel model, int horizon) {
        return means(model.forecast(horizon, quarters));
    }

    private double[] oneStep(String settings) {
        double[] forecasts = new double[DEMAND.length];
        method(settings).fit(history(quarters, DEMAND), quarters, new FitLog() {
            @Override
            public void oneStep(int period, double forecast) {
                forecasts[period - quarters.firstPeriod()] = forecast;
            }
        });
        return forecasts;
    }

    private static double rootMeanSquare(double[] errors) {
        return Math.sqrt(StatUtils.sumSq(errors) / errors.length);
    }

    private static double meanAbsolute(double[] errors) {
        return Arrays.stream(errors).map(Math::abs).average().orElseThrow();
    }
}
