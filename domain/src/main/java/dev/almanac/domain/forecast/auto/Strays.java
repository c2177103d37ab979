package dev.almanac.domain.forecast.auto;

/** Cuts one-off spikes and dips back, before they reach a level or a pattern. */
final class Strays {

    private static final double SIGMAS = 4;

    private Strays() {}

    /**
     * The limits lie on the scale of square roots, where a slow seller's ordinary sale is no stray.
     *
     * @param dispersion the variance of demand over its mean
     */
    static double clip(double demand, double expected, double dispersion) {
        double error = demand - expected;
        if (error * error <= SIGMAS * SIGMAS / 4 * dispersion * expected) {
            return demand;
        }
        double root = Math.sqrt(expected);
        double reach = SIGMAS / 2 * Math.sqrt(dispersion);
        double lowest = Math.max(0, root - reach);
        return Math.max(lowest * lowest, Math.min((root + reach) * (root + reach), demand));
    }

    /** As {@link #clip}, but the further past the limit a stray is, the less is left of it: twice as far leaves half. */
    static double discount(double demand, double expected, double dispersion) {
        double limit = clip(demand, expected, dispersion);
        return limit == demand || demand == expected
                ? demand
                : expected + (limit - expected) * (limit - expected) / (demand - expected);
    }
}
