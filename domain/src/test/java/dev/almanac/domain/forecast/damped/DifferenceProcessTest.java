package dev.almanac.domain.forecast.damped;

import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;

class DifferenceProcessTest {
    private static final int LAGS = 5;

    @Test
    void standardFormAgreesWithSimulation() {
        assertAgreesWithSimulation(new DifferenceProcess(0.4, 0.3, 0.8, false));
        assertAgreesWithSimulation(new DifferenceProcess(0.7, 0.2, 0.5, false));
    }

    @Test
    void randomFormAgreesWithSimulation() {
        assertAgreesWithSimulation(new DifferenceProcess(0.4, 0.3, 0.8, true));
        assertAgreesWithSimulation(new DifferenceProcess(0.7, 0.2, 0.5, true));
    }

    @Test
    void matchedFormHasTheSameAutocorrelations() {
        for (double theta : new double[] {0, 0.2, 0.5}) {
            for (double phi : new double[] {0, 0.5, 0.9, 0.98}) {
                DifferenceProcess standard = new DifferenceProcess(theta, 0.1, phi, false);
                DifferenceProcess matched = standard.matchingRandomForm().orElseThrow();

                assertThat(matched.random()).isTrue();
                assertThat(matched.phi()).isEqualTo(phi);
                assertThat(autocorrelations(matched)).containsExactly(autocorrelations(standard), within(1e-8));
            }
        }
    }

    @Test
    void findsNoMatchWhereNoRandomFormComesClose() {
        DifferenceProcess standard = new DifferenceProcess(0.9, 0.1, 0.9, false);
        double nearest = Double.POSITIVE_INFINITY;
        for (double theta : values(101, i -> i / 100.0)) {
            for (double gain : values(101, i -> i / 100.0)) {
                double[] candidate = autocorrelations(new DifferenceProcess(theta, gain, 0.9, true));
                nearest = Math.min(nearest, MathArrays.distance(candidate, autocorrelations(standard)));
            }
        }

        assertThat(nearest).isGreaterThan(0.005);
        assertThat(standard.matchingRandomForm()).isEmpty();
    }

    private static double[] autocorrelations(DifferenceProcess process) {
        return values(LAGS, lag -> process.autocovariance(lag) / process.autocovariance(0));
    }

    /** Runs the paper's equations 5 to 7, or 11 to 13. */
    private static void assertAgreesWithSimulation(DifferenceProcess process) {
        Random random = new Random(5);
        double[] y = new double[500_000];
        double level = 0;
        double trend = 0;
        for (int t = 0; t < y.length; t++) {
            double coefficient = !process.random() ? process.phi() : random.nextDouble() < process.phi() ? 1 : 0;
            double error = random.nextGaussian();
            y[t] = level + coefficient * trend + error;
            level += coefficient * trend + (1 - process.theta()) * error;
            trend = coefficient * trend + process.gain() * error;
        }
        double[] simulated = values(LAGS, lag -> IntStream.range(lag + 1, y.length)
                .mapToDouble(t -> (y[t] - y[t - 1]) * (y[t - lag] - y[t - lag - 1]))
                .average()
                .orElseThrow());

        assertThat(values(LAGS, process::autocovariance)).containsExactly(simulated, within(0.012));
    }
}
