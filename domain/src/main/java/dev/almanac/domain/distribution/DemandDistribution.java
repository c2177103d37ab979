package dev.almanac.domain.distribution;

import org.apache.commons.math3.stat.StatUtils;

/** Uncertain demand in one period or over a run of them. It is never below zero. */
public sealed interface DemandDistribution permits Certain, GammaDemand, CountDemand, RoundedDemand, SampledDemand {
    /** Demand of any amount, with this mean and variance: a gamma distribution. */
    static DemandDistribution of(double mean, double variance) {
        if (!(mean >= 0 && variance >= 0 && Double.isFinite(mean + variance))) {
            throw new ArithmeticException("No demand has mean " + mean + " and variance " + variance);
        }
        return Certain.describes(mean, variance) ? new Certain(mean) : new GammaDemand(mean, variance);
    }

    /**
     * Demand with this mean, spread as a simulation's equally likely outcomes are. Only the distances between the
     * outcomes count: they are moved together to where, with those below zero taken as zero, they have the mean.
     */
    static DemandDistribution sampled(double mean, double[] outcomes) {
        if (!(mean >= 0 && outcomes.length > 0 && Double.isFinite(mean + StatUtils.sumSq(outcomes)))) {
            throw new ArithmeticException("No demand has mean " + mean + " and the outcomes that were simulated");
        }
        return mean == 0 ? new Certain(0) : new SampledDemand(mean, outcomes);
    }

    double mean();

    double variance();

    /** The least amount that demand stays at or under with this probability, which lies strictly between 0 and 1. */
    double quantile(double probability);

    /** The expected demand beyond an amount of zero or more: what a stock of that size leaves unmet. */
    double beyond(double amount);

    /** The amount whose whole multiples are sold, or 0 if any amount is. */
    default double unit() {
        return 0;
    }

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
