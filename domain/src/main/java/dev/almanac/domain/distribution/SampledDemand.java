package dev.almanac.domain.distribution;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** Demand that is one of some equally likely amounts. */
final class SampledDemand implements DemandDistribution {
    private final double mean;
    private final double[] ascending;

    SampledDemand(double mean, double[] outcomes) {
        double[] amounts = outcomes.clone();
        Arrays.sort(amounts);
        double shift = shiftTo(mean, amounts);
        Arrays.setAll(amounts, i -> Math.max(0, amounts[i] + shift));
        this.mean = mean;
        this.ascending = amounts;
    }

    /** The outcomes that stay above zero must carry the whole mean, so the lowest are given up one by one. */
    private static double shiftTo(double mean, double[] ascending) {
        double shortfall = mean * ascending.length - StatUtils.sum(ascending);
        int lowest = 0;
        while (lowest < ascending.length - 1 && ascending[lowest] + shortfall / (ascending.length - lowest) < 0) {
            shortfall += ascending[lowest++];
        }
        return shortfall / (ascending.length - lowest);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return StatUtils.populationVariance(ascending, mean);
    }

    @Override
    public double quantile(double probability) {
        return ascending[(int) Math.ceil(probability * ascending.length) - 1];
    }

    @Override
    public double beyond(double amount) {
        return Arrays.stream(ascending)
                        .map(outcome -> Math.max(0, outcome - amount))
                        .sum()
                / ascending.length;
    }
}
