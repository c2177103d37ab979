package dev.almanac.domain.forecast.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticTest {

    /** Independent errors of variance 1 and 3 are best mixed 3 to 1; a third that repeats the second, worse, gets none. */
    @Test
    void aMixtureWeighsByPrecision() {
        double[] products = {1, 0, 0, 0, 3, 4, 0, 4, 9};

        assertThat(Mixture.weights(products, new double[] {0, 0, 1}))
                .containsExactly(new double[] {0.75, 0.25, 0}, within(1e-3));
    }

    /** In floating point, 0.1 + 0.2 + 0.3 is not 0.3 + 0.2 + 0.1. */
    @Test
    void exactSumsDoNotDependOnOrder() {
        assertThat(sum(0.1, 0.2, 0.3)).isEqualTo(sum(0.3, 0.2, 0.1)).isCloseTo(0.6, within(1e-12));
        assertThat(sum(50, -0.5)).isEqualTo(0.5);
    }

    /** The halves depart by 3/10 and 4/20. */
    @Test
    void evidenceComparesItsHalves() {
        Evidence evidence = Evidence.empty(1);
        evidence.add(0, 0, 3, 10);
        evidence.add(0, 1, 4, 20);

        assertThat(evidence.agreement(0)).isCloseTo(0.06, within(1e-12));
        assertThat(evidence.discord(0)).isCloseTo(0.01 / (1.0 / 10 + 1.0 / 20), within(1e-12));
    }

    /** Each member repeats its own departure, but they go opposite ways, so they share less than nothing. */
    @Test
    void aGroupAgreesOnlyOnWhatItsMembersShare() {
        ExactSums sums = new ExactSums(6, Evidence.LARGEST_SHARE);
        for (double departure : new double[] {0.5, -0.1}) {
            Evidence member = Evidence.empty(1);
            member.add(0, 0, 100 * departure, 100);
            member.add(0, 1, 100 * departure, 100);
            sums.add(member.shareInGroup(Influence.SEASON, Variety.typical(1, 0.1), new double[] {1}));
        }

        assertThat(Evidence.ofGroup(sums.totals()).agreement(0)).isCloseTo(-0.05, within(1e-6));
    }

    /** Four sigmas on the scale of roots are two times the root of the dispersion: (10 ± 2)². */
    @ParameterizedTest
    @CsvSource({"500,144", "143,143", "65,65", "0,64"})
    void straysAreCutOnTheScaleOfRoots(double demand, double taken) {
        assertThat(Strays.clip(demand, 100, 1)).isCloseTo(taken, within(1e-9));
    }

    private static double sum(double... amounts) {
        ExactSums sums = new ExactSums(1, 1);
        Arrays.stream(amounts).forEach(amount -> sums.add(new double[] {amount}));
        return sums.totals()[0];
    }

    /** 1² + 2² + … + n² is n(n + 1)(2n + 1)/6, whatever is left over from the fours. */
    @ParameterizedTest
    @CsvSource({"0,0", "3,14", "4,30", "9,285"})
    void productsAreSummedUpToTheCount(int count, double sum) {
        double[] numbers = IntStream.rangeClosed(1, 10).asDoubleStream().toArray();

        assertThat(Sums.ofProducts(numbers, numbers, count)).isEqualTo(sum);
    }

    /** Under factors of 1 and a half-life of 3, the neighbours count q = 2^(-1/3) and q², and the period itself 0.05. */
    @Test
    void theLevelLooksToBothSides() {
        double q = Math.pow(2, -1.0 / 3);
        Fit fit = new Fit(DemandHistory.of(0, 10, 20, 40), Pace.WEEKLY);

        fit.findLevel();

        assertThat(fit.level)
                .containsExactly(
                        new double[] {
                            (0.5 + 20 * q + 40 * q * q) / (0.05 + q + q * q),
                            (10 * q + 1 + 40 * q) / (0.05 + 2 * q),
                            (10 * q * q + 20 * q + 2) / (0.05 + q + q * q)
                        },
                        within(1e-4));
    }
}
