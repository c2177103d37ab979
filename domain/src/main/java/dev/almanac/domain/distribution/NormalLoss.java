package dev.almanac.domain.distribution;

import org.apache.commons.math3.special.Erf;

/** The loss function of the normal distribution. */
public final class NormalLoss {
    private NormalLoss() {}

    /** The expected part of a normal variable that lies beyond an amount. */
    public static double beyond(double amount, double mean, double deviation) {
        if (deviation == 0) {
            return Math.max(0, mean - amount);
        }
        double z = (amount - mean) / deviation;
        double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        return deviation * Math.max(0, density - z * Erf.erfc(z / Math.sqrt(2)) / 2);
    }
}
