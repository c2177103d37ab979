package dev.almanac.domain.distribution;

/** A distribution whose quantiles are the nearest multiples of {@code unit}. */
record RoundedDemand(DemandDistribution exact, double unit) implements DemandDistribution {
    @Override
    public double mean() {
        return exact.mean();
    }

    @Override
    public double variance() {
        return exact.variance();
    }

    @Override
    public double quantile(double probability) {
        return Math.floor(exact.quantile(probability) / unit + 0.5) * unit;
    }

    @Override
    public double beyond(double amount) {
        return exact.beyond(amount);
    }
}
