package dev.almanac.domain.distribution;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Inverts the gamma distribution by Halley's method, in a few steps where a general root finder takes dozens. */
record GammaDemand(double mean, double variance) implements DemandDistribution {
    /** From this shape on, the Wilson-Hilferty approximation is right to six digits by itself. */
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
            return NormalLoss.beyond(amount, mean, Math.sqrt(variance));
        }
        double x = amount / scale;
        return Math.max(0, mean * Gamma.regularizedGammaQ(shape + 1, x) - amount * Gamma.regularizedGammaQ(shape, x));
    }

    private static double standardQuantile(double shape, double probability) {
        double z = Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
        double cubeRoot = 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape));
        double wilsonHilferty = shape * cubeRoot * cubeRoot * cubeRoot;
        if (shape >= NEARLY_NORMAL) {
            return wilsonHilferty;
        }
        // Near zero the distribution function is x^shape / Γ(shape + 1), which gives a lower bound.
        double lowerBound = Math.exp((Math.log(probability) + Gamma.logGamma(shape + 1)) / shape);
        if (lowerBound < 1e-12) {
            return lowerBound;
        }
        double logGamma = Gamma.logGamma(shape);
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
}
