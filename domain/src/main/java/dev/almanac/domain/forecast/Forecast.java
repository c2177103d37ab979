package dev.almanac.domain.forecast;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.distribution.DemandDistribution;
import java.time.LocalDate;
import java.util.Arrays;

/** Demand in each of the coming periods and over any run of them. */
public final class Forecast {
    private final int firstPeriod;
    private final double[] means;
    private final Spread spread;

    /**
     * Expected values below zero become zero.
     *
     * @throws ArithmeticException if one is not finite
     */
    public Forecast(int firstPeriod, double[] means, Spread spread) {
        this.firstPeriod = firstPeriod;
        this.means = new double[means.length];
        this.spread = spread;
        for (int step = 0; step < means.length; step++) {
            if (!Double.isFinite(means[step])) {
                throw new ArithmeticException("the forecast is " + means[step]);
            }
            this.means[step] = Math.max(0, means[step]);
        }
    }

    public int firstPeriod() {
        return firstPeriod;
    }

    /** The period after the last one. */
    public int endPeriod() {
        return firstPeriod + means.length;
    }

    public double meanIn(int period) {
        return means[period - firstPeriod];
    }

    public DemandDistribution in(int period) {
        return spread.around(meanIn(period), period - firstPeriod, new double[] {1});
    }

    /** Total demand from period {@code from} up to, but not including, period {@code until}. */
    public DemandDistribution totalOver(int from, int until) {
        double[] shares = new double[until - from];
        Arrays.fill(shares, 1);
        return total(from, shares);
    }

    /** Total demand from one day up to, but not including, another. Either may lie inside a period. */
    public DemandDistribution totalOver(TimeAxis axis, LocalDate from, LocalDate until) {
        int first = axis.periodOf(from);
        double[] shares = new double[axis.endPeriodBefore(until) - first];
        Arrays.setAll(shares, i -> axis.shareOf(first + i, from, until));
        return total(first, shares);
    }

    /** The same forecast for an item that only sells in whole multiples of {@code unit}. */
    public Forecast inMultiplesOf(double unit) {
        return new Forecast(firstPeriod, means, (mean, step, shares) -> spread.around(mean, step, shares)
                .inMultiplesOf(unit));
    }

    private DemandDistribution total(int from, double[] shares) {
        double mean = 0;
        for (int i = 0; i < shares.length; i++) {
            mean += shares[i] * meanIn(from + i);
        }
        return spread.around(mean, from - firstPeriod, shares);
    }
}
