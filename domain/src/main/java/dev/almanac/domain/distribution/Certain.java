package dev.almanac.domain.distribution;

record Certain(double mean) implements DemandDistribution {
    /** A spread this far below the mean is rounding error. */
    private static final double LEAST_RELATIVE_SPREAD = 1e-9;

    static boolean describes(double mean, double variance) {
        return mean == 0 || Math.sqrt(variance) <= LEAST_RELATIVE_SPREAD * mean;
    }

    @Override
    public double variance() {
        return 0;
    }

    @Override
    public double quantile(double probability) {
        return mean;
    }

    @Override
    public double beyond(double amount) {
        return Math.max(0, mean - amount);
    }
}
