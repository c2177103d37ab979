package dev.almanac.domain.forecast.winters;

import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** Starts from a line through the means of the first two cycles, and from demand's ratios to that line. */
final class TwoCycleStart {
    /** Ratios to a line that comes closer to zero than this share of its mean show the line, not the seasons. */
    private static final double LEAST_LINE = 0.05;

    private TwoCycleStart() {}

    /** The state before the first period of a history of two cycles or more. */
    static WintersState of(double[] history, int cycle) {
        double[] demand = new double[2 * cycle];
        Arrays.setAll(demand, i -> DemandHistory.isKnown(history[i]) ? history[i] : standIn(history, i, cycle));
        double firstMean = StatUtils.mean(demand, 0, cycle);
        double secondMean = StatUtils.mean(demand, cycle, cycle);
        double mean = (firstMean + secondMean) / 2;
        double trend = (secondMean - firstMean) / cycle;
        double level = firstMean - trend * (cycle + 1) / 2;
        boolean positive = Math.min(level + trend, level + 2 * cycle * trend) > LEAST_LINE * mean;
        return positive ? along(level, trend, demand) : along(mean, 0, demand);
    }

    private static WintersState along(double level, double trend, double[] demand) {
        double[] ratios = new double[demand.length / 2];
        for (int i = 0; i < demand.length; i++) {
            ratios[i % ratios.length] += demand[i] / (level + (i + 1) * trend);
        }
        return WintersState.start(level, trend, ratios, demand.length);
    }

    /** For an unknown period: the earliest known demand of its season, or else the latest before it. */
    private static double standIn(double[] history, int unknown, int cycle) {
        for (int i = unknown % cycle; i < history.length; i += cycle) {
            if (DemandHistory.isKnown(history[i])) {
                return history[i];
            }
        }
        int before = unknown;
        while (!DemandHistory.isKnown(history[before])) {
            before--;
        }
        return history[before];
    }
}
