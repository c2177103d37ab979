package dev.almanac.domain.forecast.eventar;

import static dev.almanac.domain.testing.Fixtures.join;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

class AutoregressionTest {
    @Test
    void undoesTheDifferencing() {
        // First differences 2, 4 go on as 2, 1, 0.5. The second difference 2 goes on as 1, 0.5, 0.25.
        double[] past = {10, 12, 16};

        assertThat(new Autoregression(1, 0.5).forecast(past, 3))
                .containsExactly(new double[] {18, 19, 19.5}, within(1e-9));
        assertThat(new Autoregression(2, 0.5).forecast(past, 3))
                .containsExactly(new double[] {21, 26.5, 32.25}, within(1e-9));
    }

    @Test
    void withoutDifferencesReturnsToTheLastYearsMean() {
        double[] past = join(repeat(30, 900), repeat(26, 6, 14));

        assertThat(new Autoregression(0, 0.5).forecast(past, 3))
                .containsExactly(new double[] {12, 11, 10.5}, within(1e-9));
    }

    @Test
    void aSurpriseLastsAsTheDifferencingSays() {
        assertThat(new Autoregression(1, 0.5).response(4))
                .containsExactly(new double[] {1, 1.5, 1.75, 1.875}, within(1e-9));
        assertThat(new Autoregression(2, 0).response(4)).containsExactly(new double[] {1, 2, 3, 4}, within(1e-9));
    }

    @Test
    void agreesWithOrdinaryLeastSquares() {
        Random random = new Random(3);
        double[] demand = values(120, week -> 100 + week + 10 * random.nextGaussian());
        double[] twice = values(118, i -> demand[i + 2] - 2 * demand[i + 1] + demand[i]);
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.setNoIntercept(true);
        regression.newSampleData(
                Arrays.copyOfRange(twice, 7, 118),
                IntStream.range(7, 118)
                        .mapToObj(i -> values(7, lag -> twice[i - 1 - lag]))
                        .toArray(double[][]::new));

        assertThat(Autoregression.fit(demand, 2).coefficients())
                .containsExactly(regression.estimateRegressionParameters(), within(1e-8));
    }

    @Test
    void choosesAsManyDifferencesAsTheDemandHasBeenSummed() {
        Random random = new Random(6);
        double[] demand = values(1500, week -> random.nextGaussian());
        for (int sums = 0; sums <= 2; sums++) {
            assertThat(Autoregression.fitBest(Arrays.stream(demand)
                                    .map(value -> value + 1e6)
                                    .toArray())
                            .differences())
                    .isEqualTo(sums);
            Arrays.parallelPrefix(demand, Double::sum);
        }
    }

    @Test
    void anExplosiveFitIsDamped() {
        double[] demand = values(30, week -> Math.pow(1.3, week));
        double[] ahead = Autoregression.fit(demand, 1).forecast(demand, 52);

        // Growth that went on would reach 800,000 times the last week.
        assertThat(ahead[51]).isBetween(demand[29], 30 * demand[29]);
    }
}
