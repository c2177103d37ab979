package dev.almanac.domain.forecast;

import dev.almanac.domain.distribution.DemandDistribution;
import java.util.Arrays;

/**
 * The spread of a model in which each period's surprise also moves all later periods. The error at step h is
 *
 * <pre>factor[h] · Σ response[h − j] · ε[j], over j ≤ h</pre>
 *
 * with independent ε[j] of standard deviation {@code shock[j]}, and {@code response[0]} = 1.
 */
public final class InnovationSpread implements Spread {
    private final double[] shock;
    private final double[] response;
    private final double[] factor;

    /**
     * Each array has a value for each step, and is the spread's to keep.
     *
     * @throws ArithmeticException if a value is not finite
     */
    public InnovationSpread(double[] shock, double[] response, double[] factor) {
        for (int step = 0; step < shock.length; step++) {
            if (!Double.isFinite(Math.pow(shock[step] * response[step] * factor[step], 2))) {
                throw new ArithmeticException("the variance is not finite");
            }
        }
        this.shock = shock;
        this.response = response;
        this.factor = factor;
    }

    /** Surprises of one variance, and no factors. */
    public static InnovationSpread additive(double variance, double[] response) {
        double[] shock = new double[response.length];
        double[] factor = new double[response.length];
        Arrays.fill(shock, Math.sqrt(variance));
        Arrays.fill(factor, 1);
        return new InnovationSpread(shock, response, factor);
    }

    @Override
    public DemandDistribution around(double mean, int firstStep, double[] shares) {
        int end = firstStep + shares.length;
        double variance = 0;
        for (int j = 0; j < end; j++) {
            double effect = 0;
            for (int h = Math.max(j, firstStep); h < end; h++) {
                effect += shares[h - firstStep] * factor[h] * response[h - j];
            }
            // Half a week has half the week's own noise, not a quarter of it.
            double share = j < firstStep ? 0 : shares[j - firstStep];
            variance += shock[j] * shock[j] * (effect * effect + share * (1 - share) * factor[j] * factor[j]);
        }
        return DemandDistribution.of(mean, variance);
    }
}
