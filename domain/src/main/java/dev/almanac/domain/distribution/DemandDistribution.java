package dev.almanac.domain.distribution;

/** Uncertain demand in one period or over a run of them. It is never below zero. */
public sealed interface DemandDistribution permits Certain, GammaDemand, CountDemand, RoundedDemand {
    /** Demand of any amount, with this mean and variance: a gamma distribution. */
    static DemandDistribution of(double mean, double variance) {
        if (!(mean >= 0 && variance >= 0 && Double.isFinite(mean + variance))) {
            throw new ArithmeticException("No demand has mean " + mean + " and variance " + variance);
        }
        return Certain.describes(mean, variance) ? new Certain(mean) : new GammaDemand(mean, variance);
    }

    double mean();

    double variance();

    /** The least amount that demand stays at or under with this probability, which lies strictly between 0 and 1. */
    double quantile(double probability);

    /**
     * The same demand for an item that only sells in whole multiples of {@code unit}. Small counts are negative
     * binomial; otherwise quantiles are rounded.
     */
    default DemandDistribution inMultiplesOf(double unit) {
        return CountDemand.describes(mean() / unit, variance() / (unit * unit))
                ? new CountDemand(mean(), variance(), unit)
                : new RoundedDemand(this, unit);
    }
}
