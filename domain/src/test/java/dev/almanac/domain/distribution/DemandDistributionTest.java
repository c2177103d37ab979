package dev.almanac.domain.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemandDistributionTest {
    private static final double[] PROBABILITIES = {0.0001, 0.05, 0.5, 0.8, 0.95, 0.9999};

    @Property(seed = "361")
    void gammaQuantilesAgreeWithCommonsMath(@ForAll long seed) {
        Random random = new Random(seed);
        double shape = Math.pow(10, random.nextDouble(-1.5, 4.5));
        double scale = Math.pow(10, random.nextDouble(-3, 5));
        GammaDistribution reference = new GammaDistribution(shape, scale);
        DemandDistribution demand = DemandDistribution.of(shape * scale, shape * scale * scale);

        for (double probability : PROBABILITIES) {
            double quantile = demand.quantile(probability);
            assertThat(probability)
                    .as("shape %s", shape)
                    .isBetween(
                            reference.cumulativeProbability(quantile * (1 - 1e-5)),
                            reference.cumulativeProbability(quantile * (1 + 1e-5)));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.0001, 0.01, 0.2, 0.5, 0.8, 0.95, 0.99, 0.9999})
    void gammaQuantilesHaveSevenDigitsOnEitherSideOfWhereTheSeriesTakesOver(double probability) {
        for (int shape = 10; shape <= 120; shape++) {
            double expected = new GammaDistribution(shape, 1, 1e-12).inverseCumulativeProbability(probability);

            assertThat(DemandDistribution.of(shape, shape).quantile(probability))
                    .as("shape %s", shape)
                    .isCloseTo(expected, within(5e-8 * expected));
        }
    }

    @Property(seed = "362")
    void smallCountsAgreeWithCommonsMathsNegativeBinomial(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(8);
        PascalDistribution reference = new PascalDistribution(size, random.nextDouble(0.25, 0.99));
        int pack = 1 + random.nextInt(12);
        DemandDistribution demand = DemandDistribution.of(
                        pack * reference.getNumericalMean(), pack * pack * reference.getNumericalVariance())
                .inMultiplesOf(pack);

        for (double probability : PROBABILITIES) {
            assertThat(demand.quantile(probability))
                    .isEqualTo(pack * reference.inverseCumulativeProbability(probability));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 2, 25})
    void countsWithHardlyMoreVarianceThanMeanArePoisson(double mean) {
        DemandDistribution demand =
                DemandDistribution.of(mean, mean * (1 + 1e-9)).inMultiplesOf(1);

        for (double probability : PROBABILITIES) {
            assertThat(demand.quantile(probability))
                    .isEqualTo(new PoissonDistribution(mean).inverseCumulativeProbability(probability));
        }
    }

    @Test
    void largeCountsAreRoundedToTheUnit() {
        // An exponential distribution, whose median is 1000·ln 2 = 693.1.
        assertThat(DemandDistribution.of(1000, 1e6).inMultiplesOf(12).quantile(0.5))
                .isEqualTo(696);
    }

    @Test
    void demandWithoutSpreadOrWithoutAMeanIsCertain() {
        assertThat(DemandDistribution.of(7, 0).quantile(0.99)).isEqualTo(7);
        assertThat(DemandDistribution.of(7, 0).inMultiplesOf(1).quantile(0.01)).isEqualTo(7);
        assertThat(DemandDistribution.of(0, 5).inMultiplesOf(1).quantile(0.99)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1e-9, 1", "1e-200, 1e-3", "1e-200, 1e-300", "1e12, 1e30", "0.001, 1000"})
    void extremesGiveFiniteOrderedQuantiles(double mean, double variance) {
        DemandDistribution demand = DemandDistribution.of(mean, variance);

        for (DemandDistribution form : List.of(demand, demand.inMultiplesOf(1))) {
            double[] quantiles =
                    Arrays.stream(PROBABILITIES).map(form::quantile).toArray();
            assertThat(quantiles).isSorted();
            assertThat(Arrays.stream(quantiles)).allMatch(quantile -> quantile >= 0 && Double.isFinite(quantile));
        }
    }

    @ParameterizedTest
    @CsvSource({"-1, 1", "1, -1", "NaN, 1", "1, Infinity"})
    void refusesMomentsThatNoDemandHas(double mean, double variance) {
        assertThatThrownBy(() -> DemandDistribution.of(mean, variance)).isInstanceOf(ArithmeticException.class);
    }
}
