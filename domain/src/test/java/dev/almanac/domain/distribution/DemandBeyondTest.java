package dev.almanac.domain.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemandBeyondTest {
    @Test
    void ofAnExponentialIsItsMeanTimesItsTail() {
        assertThat(DemandDistribution.of(10, 100).beyond(25)).isCloseTo(10 * Math.exp(-2.5), within(1e-9));
        assertThat(DemandDistribution.of(10, 100).beyond(0)).isCloseTo(10, within(1e-9));
    }

    /** The unit normal loss function is 0.08332 at 1 and 1.08332 at -1. */
    @Test
    void ofANarrowGammaIsTheNormalLoss() {
        DemandDistribution demand = DemandDistribution.of(1000, 100);
        assertThat(demand.beyond(1010)).isCloseTo(0.8332, within(1e-4));
        assertThat(demand.beyond(990)).isCloseTo(10.8332, within(1e-4));
    }

    /** Three successes at a chance of a half take 3 failures on average, with a variance of 6. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 12, 40, 48, 120})
    void ofCasesOfTwelveIsThatOfTheNegativeBinomial(double amount) {
        PascalDistribution cases = new PascalDistribution(null, 3, 0.5);
        double expected = IntStream.range(0, 200)
                .mapToDouble(n -> cases.probability(n) * Math.max(0, 12 * n - amount))
                .sum();
        assertThat(DemandDistribution.of(36, 6 * 144).inMultiplesOf(12).beyond(amount))
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void ofCertainAndSampledDemandIsPlain() {
        assertThat(DemandDistribution.of(7, 0).inMultiplesOf(1).beyond(5)).isEqualTo(2);
        assertThat(DemandDistribution.of(7, 0).beyond(9)).isZero();
        assertThat(DemandDistribution.sampled(5, new double[] {2, 4, 6, 8}).beyond(5))
                .isEqualTo(1);
    }
}
