package dev.almanac.domain.accuracy;

import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.series.DemandHistory;

/**
 * Sums up forecasts against what followed. Record one series in each tally, then add the tallies together. A measure
 * that is not defined, such as MAPE without any demand, is NaN.
 */
public final class ErrorTally {
    private final double[] probabilities;
    private final Mean error = new Mean();
    private final Mean absolute = new Mean();
    private final Mean squared = new Mean();
    private final Mean percentage = new Mean();
    private final Mean demand = new Mean();
    private final Mean pinball = new Mean();
    private final Mean covered = new Mean();
    private final Mean scaledSquared = new Mean();
    private final Mean rmsseOfAdded = new Mean();

    /** The probabilities are those of the quantiles to score, in rising order. */
    public ErrorTally(double[] probabilities) {
        this.probabilities = probabilities.clone();
    }

    /**
     * What RMSSE divides by: the mean squared error that "the same as last time" made on the history. Last time is a week
     * ago on a daily axis, and else the period before.
     */
    public static double naiveSquaredError(DemandHistory history, TimeAxis axis) {
        int lag = axis.grain() == Grain.DAY ? axis.seasonLength() : 1;
        Mean squared = new Mean();
        for (int period = history.firstPeriod() + lag; period < history.endPeriod(); period++) {
            double change = history.at(period) - history.at(period - lag);
            if (!Double.isNaN(change)) {
                squared.add(change * change);
            }
        }
        return squared.value();
    }

    /** Scores one forecast, unless the actual is unknown. */
    public void record(DemandDistribution forecast, double actual, double naiveSquaredError) {
        if (!DemandHistory.isKnown(actual)) {
            return;
        }
        double over = forecast.mean() - actual;
        error.add(over);
        absolute.add(Math.abs(over));
        squared.add(over * over);
        demand.add(actual);
        if (actual > 0) {
            percentage.add(Math.abs(over) / actual);
        }
        if (naiveSquaredError > 0) {
            scaledSquared.add(over * over / naiveSquaredError);
        }
        double quantile = 0;
        for (double probability : probabilities) {
            quantile = forecast.quantile(probability);
            pinball.add((actual - quantile) * (actual > quantile ? probability : probability - 1));
        }
        covered.add(actual <= quantile ? 1 : 0);
    }

    /** Takes in another series' tally. */
    public void add(ErrorTally series) {
        error.add(series.error);
        absolute.add(series.absolute);
        squared.add(series.squared);
        percentage.add(series.percentage);
        demand.add(series.demand);
        pinball.add(series.pinball);
        covered.add(series.covered);
        if (!Double.isNaN(series.rmsse())) {
            rmsseOfAdded.add(series.rmsse());
        }
    }

    public long forecasts() {
        return error.count;
    }

    public double rmse() {
        return Math.sqrt(squared.value());
    }

    /** The mean absolute error. */
    public double mad() {
        return absolute.value();
    }

    /** The mean of absolute error over actual, in periods that had demand. */
    public double mape() {
        return percentage.value();
    }

    /** All absolute error over all demand. */
    public double wape() {
        return overDemand(absolute);
    }

    /** RMSE on the scale of the naive error. For many series it is the mean of theirs, so that each counts alike. */
    public double rmsse() {
        return rmsseOfAdded.count > 0 ? rmsseOfAdded.value() : Math.sqrt(scaledSquared.value());
    }

    /** By how much all forecasts exceed all demand, as a share of it. */
    public double bias() {
        return overDemand(error);
    }

    /** The mean quantile loss, in units of demand. */
    public double pinball() {
        return pinball.value();
    }

    /** The share of actuals at or under the highest quantile. */
    public double coverage() {
        return covered.value();
    }

    private double overDemand(Mean amount) {
        return demand.sum > 0 ? amount.sum / demand.sum : Double.NaN;
    }

    private static final class Mean {
        private double sum;
        private long count;

        void add(double value) {
            sum += value;
            count++;
        }

        void add(Mean other) {
            sum += other.sum;
            count += other.count;
        }

        double value() {
            return sum / count;
        }
    }
}
