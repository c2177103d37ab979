package dev.almanac.domain.distribution;

/** A negative binomial number of lots of {@code unit} each. */
record CountDemand(double mean, double variance, double unit) implements DemandDistribution {
    /** Past these a rounded gamma distribution is as good, and quicker than summing probabilities. */
    private static final double LARGEST_MEAN = 30;

    private static final double LARGEST_DISPERSION = 100;

    /** Counts a little steadier than Poisson ones are taken for those. Rounding would put the median of 0.75 at 0. */
    private static final double LEAST_DISPERSION = 0.75;

    static boolean describes(double meanCount, double variance) {
        return meanCount <= LARGEST_MEAN
                && variance > LEAST_DISPERSION * meanCount
                && variance <= LARGEST_DISPERSION * meanCount;
    }

    @Override
    public double quantile(double probability) {
        double mass = massOfNone();
        int count = 0;
        for (double total = mass; total < probability && mass > 0; total += mass) {
            mass *= massRatioAfter(count++);
        }
        return count * unit;
    }

    @Override
    public double beyond(double amount) {
        double leftOver = 0;
        double mass = massOfNone();
        for (int count = 0; count * unit < amount && mass > 0; mass *= massRatioAfter(count++)) {
            leftOver += mass * (amount - count * unit);
        }
        return Math.max(0, mean - amount + leftOver);
    }

    private double massOfNone() {
        return Math.exp(-size() * Math.log1p(excess()));
    }

    private double massRatioAfter(int count) {
        return (size() + count) / (count + 1) * excess() / (1 + excess());
    }

    private double size() {
        return mean / unit / excess();
    }

    /** By how much the counts' variance exceeds a Poisson one, as a share of it. */
    private double excess() {
        return Math.max(variance / (mean * unit) - 1, 1e-12);
    }
}
