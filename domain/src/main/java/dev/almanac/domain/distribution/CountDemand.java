package dev.almanac.domain.distribution;

/** A negative binomial number of lots of {@code unit} each. */
record CountDemand(double mean, double variance, double unit) implements DemandDistribution {
    /** Past these a rounded gamma distribution is as good, and quicker than summing probabilities. */
    private static final double LARGEST_MEAN = 30;

    private static final double LARGEST_DISPERSION = 100;

    static boolean describes(double meanCount, double variance) {
        return meanCount <= LARGEST_MEAN && variance > meanCount && variance <= LARGEST_DISPERSION * meanCount;
    }

    @Override
    public double quantile(double probability) {
        double meanCount = mean / unit;
        double excess = Math.max(variance / (mean * unit) - 1, 1e-12);
        double size = meanCount / excess;
        double mass = Math.exp(-size * Math.log1p(excess));
        int count = 0;
        for (double total = mass; total < probability && mass > 0; total += mass) {
            mass *= (size + count) / (count + 1) * excess / (1 + excess);
            count++;
        }
        return count * unit;
    }
}
