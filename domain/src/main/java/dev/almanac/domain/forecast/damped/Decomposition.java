package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** A history split the classical way: into seasonal indices around a centred moving average, and what is left. */
@SuppressWarnings("ArrayRecordComponent") // The arrays never leave the package, and are never changed.
record Decomposition(Season season, double[] indices, double[] adjusted) {
    /** The moving average loses half a cycle at each end, so this many give each index one period to go by. */
    static final int CYCLES_NEEDED = 2;

    /** Whether there is a season to look for, and history enough to find it. A week of one workday has none. */
    static boolean suits(DemandHistory history, int seasonLength) {
        return seasonLength > 1 && history.known().count() >= (long) CYCLES_NEEDED * seasonLength;
    }

    /** Indices are placed as in a {@link State}. A multiplicative season needs demand above zero throughout. */
    static Decomposition of(DemandHistory history, Season season, int seasonLength) {
        double[] demand = history.toArray();
        if (season == Season.NONE) {
            return new Decomposition(season, new double[1], demand);
        }
        int first = history.firstPeriod();
        double[] indices = indices(demand, first, season, seasonLength);
        Arrays.setAll(demand, t -> season.remove(demand[t], indices[Math.floorMod(first + t, seasonLength)]));
        return new Decomposition(season, indices, demand);
    }

    private static double[] indices(double[] demand, int first, Season season, int length) {
        double[] filled = withGapsFilled(demand, length);
        double[] sums = new double[length];
        int[] counts = new int[length];
        for (int t = length / 2; t < demand.length - length / 2; t++) {
            if (DemandHistory.isKnown(demand[t])) {
                int position = Math.floorMod(first + t, length);
                sums[position] += season.remove(demand[t], centredMean(filled, t, length));
                counts[position]++;
            }
        }
        boolean factors = season == Season.MULTIPLICATIVE;
        double[] indices = new double[length];
        Arrays.setAll(indices, i -> counts[i] > 0 ? sums[i] / counts[i] : factors ? 1 : 0);
        double mean = StatUtils.mean(indices);
        Arrays.setAll(indices, i -> factors ? Math.max(Season.LEAST_FACTOR, indices[i] / mean) : indices[i] - mean);
        return indices;
    }

    /** An even cycle has no middle period, so its window is one longer and its two ends count half. */
    private static double centredMean(double[] values, int middle, int length) {
        int reach = length / 2;
        double sum = StatUtils.sum(values, middle - reach, 2 * reach + 1);
        return (length % 2 == 0 ? sum - (values[middle - reach] + values[middle + reach]) / 2 : sum) / length;
    }

    /**
     * A window that lacks a season would be biased by it. So a gap takes the same season's demand from an earlier
     * cycle, else from a later one, else the period before; the first period of a history is always known.
     */
    private static double[] withGapsFilled(double[] demand, int length) {
        double[] filled = demand.clone();
        for (int t = 0; t < filled.length; t++) {
            for (int same = t >= length ? t - length : t;
                    same < filled.length && !DemandHistory.isKnown(filled[t]);
                    same += length) {
                filled[t] = filled[same];
            }
            if (!DemandHistory.isKnown(filled[t])) {
                filled[t] = filled[t - 1];
            }
        }
        return filled;
    }
}
