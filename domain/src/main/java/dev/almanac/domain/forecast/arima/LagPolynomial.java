package dev.almanac.domain.forecast.arima;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** 1 + c₁B + c₂B² + …, where B steps one period back. Seasonal ones are mostly zeros, which cost nothing to apply. */
final class LagPolynomial {
    static final LagPolynomial ONE = new LagPolynomial(new double[] {1});

    private final double[] coefficients;
    private final int[] lagsInUse;

    private LagPolynomial(double[] coefficients) {
        this.coefficients = coefficients;
        this.lagsInUse = IntStream.range(1, coefficients.length)
                .filter(lag -> coefficients[lag] != 0)
                .toArray();
    }

    /** (1 − B^lag)^times. */
    static LagPolynomial differences(int times, int lag) {
        return times == 0 ? ONE : withPartials(new double[] {1}, lag).times(differences(times - 1, lag));
    }

    /**
     * The polynomial in B^lag of the autoregression with these partial autocorrelations, by Durbin and Levinson's
     * recursion. Its roots lie outside the unit circle just when they all lie between −1 and 1, so a search through that
     * box meets every stationary or invertible model, and no other.
     */
    static LagPolynomial withPartials(double[] partials, int lag) {
        double[] coefficients = new double[partials.length * lag + 1];
        coefficients[0] = 1;
        for (int order = 1; order <= partials.length; order++) {
            double[] lower = coefficients.clone();
            for (int i = 1; i <= order; i++) {
                coefficients[i * lag] -= partials[order - 1] * lower[(order - i) * lag];
            }
        }
        return new LagPolynomial(coefficients);
    }

    LagPolynomial times(LagPolynomial other) {
        return new LagPolynomial(MathArrays.convolve(coefficients, other.coefficients));
    }

    int degree() {
        return coefficients.length - 1;
    }

    /** The coefficient of B^lag; zero beyond the degree. */
    double at(int lag) {
        return lag < coefficients.length ? coefficients[lag] : 0;
    }

    /** c₁·values[t − 1] + c₂·values[t − 2] + …, with zeros before the first value. */
    double pastOf(double[] values, int t) {
        double sum = 0;
        for (int i = 0; i < lagsInUse.length && lagsInUse[i] <= t; i++) {
            sum += coefficients[lagsInUse[i]] * values[t - lagsInUse[i]];
        }
        return sum;
    }

    /** The first terms of the power series of this polynomial divided by another. */
    double[] over(LagPolynomial divisor, int terms) {
        double[] series = new double[terms];
        for (int lag = 0; lag < terms; lag++) {
            series[lag] = at(lag) - divisor.pastOf(series, lag);
        }
        return series;
    }
}
