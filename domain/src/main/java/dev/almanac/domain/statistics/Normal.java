package dev.almanac.domain.statistics;

import org.apache.commons.math3.special.Erf;

/** The normal distribution. */
public final class Normal {
    private Normal() {}

    /** How many standard deviations from its mean a normal variable stays under with this probability. */
    public static double quantile(double probability) {
        return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
    }

    /** The loss function: the expected part of a normal variable that lies beyond an amount. */
    public static double beyond(double amount, double mean, double deviation) {
        if (deviation == 0) {
            return Math.max(0, mean - amount);
        }
        double z = (amount - mean) / deviation;
        double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        return deviation * Math.max(0, density - z * Erf.erfc(z / Math.sqrt(2)) / 2);
    }
}
