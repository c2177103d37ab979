package dev.almanac.domain.total;

import dev.almanac.domain.series.DemandHistory;

/**
 * The mean correlation of the errors of all pairs of series, each pair weighted by the product of its two standard
 * deviations, as the variance of a total weights it. No pair is ever visited: each series is multiplied by the sum of
 * those before it.
 */
final class Correlation {
    /** Parts that have no errors in common, such as new items, are put halfway between the extremes. */
    private static final double WITHOUT_EVIDENCE = 0.5;

    private final double[] errorSums;
    private final double[] deviationSums;
    private double errorPairs;
    private double deviationPairs;

    Correlation(int periods) {
        errorSums = new double[periods];
        deviationSums = new double[periods];
    }

    void add(RecentErrors part) {
        double deviation = part.rootMeanSquare();
        for (int age = 0; age < errorSums.length; age++) {
            double error = part.aged(age);
            if (DemandHistory.isKnown(error)) {
                errorPairs += error * errorSums[age];
                deviationPairs += deviation * deviationSums[age];
                errorSums[age] += error;
                deviationSums[age] += deviation;
            }
        }
    }

    /** From 0 to 1: errors that have offset each other so far are not relied on to go on doing so. */
    double mean() {
        return deviationPairs == 0 ? WITHOUT_EVIDENCE : Math.max(0, Math.min(1, errorPairs / deviationPairs));
    }
}
