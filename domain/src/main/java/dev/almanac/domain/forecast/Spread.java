package dev.almanac.domain.forecast;

import dev.almanac.domain.distribution.DemandDistribution;

/** How far demand may lie from a forecast. Errors are correlated in time, so a total is not a sum of its periods. */
@FunctionalInterface
public interface Spread {
    /**
     * The distribution of a total with the given mean.
     *
     * @param firstStep where the total starts; the first period forecast is step 0
     * @param shares how much of each period from there on belongs to it, from 0 to 1
     */
    DemandDistribution around(double mean, int firstStep, double[] shares);
}
