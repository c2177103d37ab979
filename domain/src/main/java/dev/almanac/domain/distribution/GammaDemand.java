package dev.almanac.domain.distribution;

import dev.almanac.domain.statistics.Normal;
import org.apache.commons.math3.special.Gamma;

/**
 * Inverts the gamma distribution by a series where that is exact enough, and otherwise by Halley's method, in a few steps
 * where a general root finder takes dozens.
 */
record GammaDemand(double mean, double variance) implements DemandDistribution {
    /** From this shape on, what lies beyond an amount is taken from the normal distribution. */
    private static final double NEARLY_NORMAL = 2000;

    /** The method triples the correct digits at each step, so a step this small leaves no error that shows. */
    private static final double LAST_STEP = 1e-4;

    private static final int MOST_STEPS = 60;

    @Override
    public double quantile(double probability) {
        double scale = variance / mean;
        return scale * standardQuantile(mean / scale, probability);
    }

    @Override
    public double beyond(double amount) {
        double scale = variance / mean;
        double shape = mean / scale;
        if (shape >= NEARLY_NORMAL) {
            return Normal.beyond(amount, mean, Math.sqrt(variance));
        }
        double x = amount / scale;
        double densityTimesX = Math.exp(shape * Math.log(x) - x - Gamma.logGamma(shape));
        return Math.max(0, (mean - amount) * Gamma.regularizedGammaQ(shape, x) + scale * densityTimesX);
    }

    private static double standardQuantile(double shape, double probability) {
        double z = Normal.quantile(probability);
        if (shape >= 16 + 6 * z * z) {
            return cornishFisher(shape, z);
        }
        double logFactorial = Gamma.logGamma(shape + 1);
        // Near zero the distribution function is x^shape / Γ(shape + 1), which gives a lower bound.
        double lowerBound = Math.exp((Math.log(probability) + logFactorial) / shape);
        if (lowerBound < 1e-12) {
            return lowerBound;
        }
        double logGamma = logFactorial - Math.log(shape);
        double cubeRoot = 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape));
        double wilsonHilferty = shape * cubeRoot * cubeRoot * cubeRoot;
        double x = Math.max(lowerBound, wilsonHilferty);
        for (int i = 0; i < MOST_STEPS; i++) {
            double density = Math.exp((shape - 1) * Math.log(x) - x - logGamma);
            double newton = (Gamma.regularizedGammaP(shape, x) - probability) / density;
            double step = newton / (1 - 0.5 * Math.min(1, newton * ((shape - 1) / x - 1)));
            x = Math.max(x - step, Math.max(lowerBound, x / 4));
            if (Math.abs(step) < LAST_STEP * x) {
                break;
            }
        }
        return x;
    }

    /** The expansion in powers of the shape's root. From a shape of 16 + 6z² on, it is right to seven digits. */
    private static double cornishFisher(double shape, double z) {
        double root = Math.sqrt(shape);
        double z2 = z * z;
        double sum = -z * (((3753 * z2 + 4353) * z2 - 289_517) * z2 - 289_717) / 146_966_400;
        sum = sum / root + (((12 * z2 - 243) * z2 - 923) * z2 + 1472) / 204_120;
        sum = sum / root + z * ((9 * z2 + 256) * z2 - 433) / 38_880;
        sum = sum / root - ((3 * z2 + 7) * z2 - 16) / 810;
        sum = sum / root + z * (z2 - 7) / 36;
        return shape + z * root + (z2 - 1) / 3 + sum / root;
    }
}
