package dev.almanac.domain.forecast.damped;

import static dev.almanac.domain.testing.Fixtures.QUARTERS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.updated;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.forecast.ErrorVariance;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.Spread;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.series.DemandHistory;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SmoothingModelTest {
    private static final Variant PLAIN = new Variant(Variant.Errors.ADDITIVE, Season.NONE, 0);
    private static final Variant SEASONAL = new Variant(Variant.Errors.ADDITIVE, Season.ADDITIVE, 0);
    private static final Variant RELATIVE = new Variant(Variant.Errors.MULTIPLICATIVE, Season.NONE, 1);
    private static final Variant FACTORS = new Variant(Variant.Errors.MULTIPLICATIVE, Season.MULTIPLICATIVE, 1);
    private static final Constants CONSTANTS = new Constants(0.5, 0.2, 0, 0.8);

    private final DemandCalendar quarters = calendar(QUARTERS);

    @Test
    void updatesAnAdditiveSeason() {
        // The forecast is 100 + 8 + 20, so the error is 10: ℓ = 113, b = 10, and the index becomes 23.
        FittedModel model = model(SEASONAL, new Constants(0.5, 0.2, 0.3, 0.8), Intervals.STANDARD, 1, 20, -20)
                .update(138, quarters);

        assertThat(means(model.forecast(2, quarters)))
                .containsExactly(new double[] {113 + 8 - 20, 113 + 8 + 6.4 + 23}, within(1e-9));
    }

    @Test
    void updatesMultiplicativeErrorsAsThePaperWritesThem() {
        // ε = 0.25 on a forecast of 108: ℓ = 108·(1 + 0.5ε) = 121.5, and b = 8 + 0.2·108·ε = 13.4.
        FittedModel model =
                model(RELATIVE, CONSTANTS, Intervals.STANDARD, 0.01, 0).update(135, quarters);

        assertThat(model.forecast(1, quarters).meanIn(1)).isCloseTo(121.5 + 0.8 * 13.4, within(1e-9));
    }

    @Test
    void updatesAsOnePassWithTheSameConstantsWould() {
        Random random = new Random(3);
        double[] demand = values(30, t -> t % 7 == 3 ? DemandHistory.UNKNOWN : 90 + 40 * random.nextDouble());
        Constants constants = new Constants(0.5, 0.2, 0.3, 0.8);
        SmoothingModel start = model(FACTORS, constants, Intervals.STANDARD, 0.01, 1.2, 0.8);
        State onePass = new Estimate(FACTORS, constants, start.state(), 0, 0, 26)
                .after(DemandHistory.of(0, demand), FitLog.NONE);

        assertThat(((SmoothingModel) updated(start, quarters, demand)).state())
                .usingRecursiveComparison()
                .isEqualTo(onePass);
    }

    @Test
    void widensTheStandardIntervalsByEachEarlierSurprise() {
        Forecast forecast = model(PLAIN, CONSTANTS, Intervals.STANDARD, 4, 0).forecast(3, quarters);
        // A surprise shows as α + φβ = 0.66 one period later, and as α + (φ + φ²)β = 0.788 after two.
        assertThat(forecast.in(2).variance()).isCloseTo(4 * (1 + 0.66 * 0.66 + 0.788 * 0.788), within(1e-9));
        assertThat(forecast.totalOver(0, 2).variance()).isCloseTo(4 * (1 + 1.66 * 1.66), within(1e-9));
    }

    @Test
    void simulatesTheChanceThatTheTrendEnds() {
        // Without errors the trend of 10 runs all three periods with chance 0.512, and ends at once with chance 0.2.
        DemandDistribution third = model(PLAIN, CONSTANTS, Intervals.RANDOM_COEFFICIENT, 0, 0)
                .forecast(3, quarters)
                .in(2);

        assertThat(third.quantile(0.15)).isCloseTo(100, within(1.0));
        assertThat(third.quantile(0.28)).isCloseTo(110, within(1.0));
        assertThat(third.quantile(0.6)).isCloseTo(130, within(1.0));
    }

    @Test
    void randomCoefficientsWidenEveryVariantAndMoveNoMean() {
        for (Variant variant : List.of(PLAIN, SEASONAL, RELATIVE, FACTORS)) {
            Forecast standard = forecast(variant, CONSTANTS, Intervals.STANDARD);
            Forecast simulated = forecast(variant, CONSTANTS, Intervals.RANDOM_COEFFICIENT);

            assertThat(means(simulated)).containsExactly(means(standard));
            assertThat(simulated.in(7).quantile(0.95))
                    .isGreaterThan(standard.in(7).quantile(0.95));
            assertThat(simulated.totalOver(0, 8).variance())
                    .isGreaterThan(1.5 * standard.totalOver(0, 8).variance());
        }
    }

    @Test
    void theTwoFormsAgreeWhenTheTrendAlwaysLasts() {
        for (Variant variant : List.of(PLAIN, SEASONAL, RELATIVE, FACTORS)) {
            Constants full = new Constants(0.5, 0.2, variant.season() == Season.NONE ? 0 : 0.3, 1);
            Forecast standard = forecast(variant, full, Intervals.STANDARD);
            Forecast simulated = forecast(variant, full, Intervals.RANDOM_COEFFICIENT);

            assertThat(simulated.totalOver(2, 8).variance())
                    .isCloseTo(standard.totalOver(2, 8).variance(), withinPercentage(12));
        }
    }

    @Test
    void simulatedSpreadTakesAnyMeanAndPartOfAPeriod() {
        State state = model(PLAIN, CONSTANTS, Intervals.STANDARD, 16, 0).state();
        Spread spread = new RandomCoefficientPaths(
                PLAIN, new Constants(0.5, 0, 0, 0), state, new double[] {100}, new double[] {4});
        DemandDistribution half = spread.around(500, 0, new double[] {0.5});

        assertThat(half.quantile(0.5)).isCloseTo(500, within(0.3));
        assertThat(half.variance()).isCloseTo(8, withinPercentage(10));
    }

    /** Eight periods with errors of about 4. */
    private Forecast forecast(Variant variant, Constants constants, Intervals intervals) {
        double[] indices =
                switch (variant.season()) {
                    case NONE -> new double[] {0};
                    case ADDITIVE -> new double[] {20, -20};
                    case MULTIPLICATIVE -> new double[] {1.2, 0.8};
                };
        double variance = variant.errors() == Variant.Errors.ADDITIVE ? 16 : 0.001;
        return model(variant, constants, intervals, variance, indices).forecast(8, quarters);
    }

    /** At period 0, with a level of 100 and a trend of 10. */
    private static SmoothingModel model(
            Variant variant, Constants constants, Intervals intervals, double variance, double... indices) {
        State state = new State(0, 100, 10, indices, new ErrorVariance(variance, 50));
        ForecastMethod method = Damped.TYPE.create(Settings.of("intervals=" + Spelling.wordFor(intervals)));
        return new SmoothingModel((SmoothingMethod) method, variant, constants, Double.NaN, state);
    }
}
