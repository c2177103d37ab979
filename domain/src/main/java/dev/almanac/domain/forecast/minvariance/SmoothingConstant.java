package dev.almanac.domain.forecast.minvariance;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;

/** Finds the constant with which simple smoothing has the least variance of error. */
@FunctionalInterface
interface SmoothingConstant {
    /** The paper's rule: the closed form, or else the best of 0.01 to 0.99. */
    SmoothingConstant LEAST_VARIANCE = (rho, values) -> closedForm(rho).orElseGet(() -> byTrial(values));

    /** The constant for these values, whose first differences have the lag-1 autocorrelation {@code rho}. */
    double of(double rho, double[] values);

    /**
     * Simple smoothing is ARIMA(0,1,1), whose differences have ρ = (α − 1) / (1 + (α − 1)²). This is the root between 0
     * and 1, if there is one: the paper's equation 16.
     */
    static OptionalDouble closedForm(double rho) {
        return rho > -0.5 && rho < 0
                ? OptionalDouble.of(1 + 2 * rho / (1 + Math.sqrt(1 - 4 * rho * rho)))
                : OptionalDouble.empty();
    }

    /** The lag-1 autocorrelation of the first differences, or 0 if they do not vary. */
    static double rho(double[] values) {
        double drift = (values[values.length - 1] - values[0]) / (values.length - 1);
        double products = 0;
        double squares = 0;
        double previous = 0;
        for (int i = 1; i < values.length; i++) {
            double difference = values[i] - values[i - 1] - drift;
            products += difference * previous;
            squares += difference * difference;
            previous = difference;
        }
        return squares > 0 ? products / squares : 0;
    }

    /** The level after the values. It starts at their mean, since a small constant never forgets its start. */
    static double smooth(double[] values, double alpha) {
        double level = StatUtils.mean(values);
        for (double value : values) {
            level += alpha * (value - level);
        }
        return level;
    }

    /** Runs all constants side by side, so that no step waits for the one before it. */
    private static double byTrial(double[] values) {
        double[] alphas = new double[99];
        double[] levels = new double[alphas.length];
        double[] sums = new double[alphas.length];
        double[] squares = new double[alphas.length];
        Arrays.setAll(alphas, k -> (k + 1) / 100.0);
        Arrays.fill(levels, StatUtils.mean(values));
        for (double value : values) {
            for (int k = 0; k < alphas.length; k++) {
                double error = value - levels[k];
                levels[k] += alphas[k] * error;
                sums[k] += error;
                squares[k] += error * error;
            }
        }
        int best = 0;
        for (int k = 0; k < alphas.length; k++) {
            squares[k] -= sums[k] * sums[k] / values.length;
            best = squares[k] < squares[best] ? k : best;
        }
        return alphas[best];
    }
}
