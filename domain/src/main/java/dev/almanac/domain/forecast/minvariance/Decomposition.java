package dev.almanac.domain.forecast.minvariance;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** A window's demand as trend × weekday index × smoothed level. */
final class Decomposition {
    /**
     * The paper forecasts one period. Past that a cubic would run away, so the trend goes on along its last slope, which
     * fades by this factor each period and so adds four periods' worth at most.
     */
    private static final double DAMPING = 0.8;

    private final int nextPeriod;
    private final double[] indices;
    private final double rho;
    private final double alpha;
    private final double level;
    private final double slope;

    /**
     * A blend that is not positive throughout the window gives way to a flat trend.
     *
     * @param weekdays the number of indices; 1 leaves the index out
     */
    Decomposition(Window window, Blend blend, int weekdays, SmoothingConstant constant) {
        int size = window.size();
        double[] trend = window.trend(blend).orElseGet(() -> ones(size + 1));
        double[] detrended = new double[size];
        Arrays.setAll(detrended, i -> window.demand(i) / trend[i]);
        nextPeriod = window.lastPeriod() + 1;
        indices = indices(window, detrended, weekdays);
        double[] rest = withoutIndex(window, detrended);
        rho = SmoothingConstant.rho(rest);
        alpha = constant.of(rho, rest);
        double smoothed = SmoothingConstant.smooth(rest, alpha);
        level = smoothed * trend[size];
        slope = smoothed * (trend[size] - trend[size - 1]);
    }

    double forecast(int period) {
        double slopes = DAMPING * (1 - Math.pow(DAMPING, period - nextPeriod)) / (1 - DAMPING);
        return Math.max(0, level + slopes * slope) * index(period);
    }

    /** Days are numbered in whole weeks from a Monday, so the remainder is the weekday. */
    double index(int period) {
        return indices[Math.floorMod(period, indices.length)];
    }

    double rho() {
        return rho;
    }

    double alpha() {
        return alpha;
    }

    /** Demand without its index in the period after the window. */
    double level() {
        return level;
    }

    double slope() {
        return slope;
    }

    /** Each weekday's mean over the mean of all days (the paper's equation 23), or 1 if nothing is known of it. */
    private static double[] indices(Window window, double[] detrended, int weekdays) {
        double[] sums = new double[weekdays];
        int[] counts = new int[weekdays];
        for (int i = 0; i < detrended.length; i++) {
            int weekday = Math.floorMod(window.period(i), weekdays);
            sums[weekday] += detrended[i];
            counts[weekday]++;
        }
        double mean = StatUtils.sum(sums) / detrended.length;
        Arrays.setAll(sums, day -> counts[day] == 0 || mean == 0 ? 1 : sums[day] / counts[day] / mean);
        return sums;
    }

    /** A weekday that never sells says nothing about the level, and is left out. */
    private double[] withoutIndex(Window window, double[] detrended) {
        double[] rest = new double[detrended.length];
        int count = 0;
        for (int i = 0; i < detrended.length; i++) {
            double index = index(window.period(i));
            if (index > 0) {
                rest[count++] = detrended[i] / index;
            }
        }
        return Arrays.copyOf(rest, count);
    }

    private static double[] ones(int length) {
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        return ones;
    }
}
