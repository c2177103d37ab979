package dev.almanac.domain.series;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * The demand of one series in consecutive periods, from its first sale on: the time before a launch says nothing about
 * an item. It is empty if nothing was ever sold. A value is zero or more, or {@link #UNKNOWN}.
 */
public final class DemandHistory {
    /** Demand that was not counted, or was hidden by a stock-out. Test for it with {@link #isKnown(double)}. */
    public static final double UNKNOWN = Double.NaN;

    private final Values demand;
    private final int length;
    private final int endPeriod;

    private DemandHistory(Values demand, int length, int endPeriod) {
        this.demand = demand;
        this.length = length;
        this.endPeriod = endPeriod;
    }

    /** The history of these values, the first of which belongs to {@code firstPeriod}. */
    public static DemandHistory of(int firstPeriod, double... demand) {
        int launch = 0;
        while (launch < demand.length && !(demand[launch] > 0)) {
            launch++;
        }
        return since(launch, firstPeriod, demand);
    }

    /** The last part of the history of a series that had sold by {@code firstPeriod}, so that zeros in front count. */
    public static DemandHistory recent(int firstPeriod, double... demand) {
        return since(0, firstPeriod, demand);
    }

    private static DemandHistory since(int start, int firstPeriod, double[] demand) {
        for (double value : demand) {
            requireValid(value);
        }
        return new DemandHistory(Values.copyOf(demand, start), demand.length - start, firstPeriod + demand.length);
    }

    public static boolean isKnown(double demand) {
        return !Double.isNaN(demand);
    }

    public static void requireValid(double demand) {
        if (demand < 0 || Double.isInfinite(demand)) {
            throw new IllegalArgumentException("Demand must be zero or more, or unknown, but is " + demand);
        }
    }

    public int firstPeriod() {
        return endPeriod - length;
    }

    /** The period after the last one: the first to be forecast. */
    public int endPeriod() {
        return endPeriod;
    }

    public int length() {
        return length;
    }

    public boolean isEmpty() {
        return length == 0;
    }

    /** Demand in a period from {@link #firstPeriod()} up to, but not including, {@link #endPeriod()}. */
    public double at(int period) {
        return demand.at(Objects.checkIndex(period - firstPeriod(), length));
    }

    /** A copy of the values, oldest first. */
    public double[] toArray() {
        return demand.first(length);
    }

    /** The values that are known, oldest first. */
    public DoubleStream known() {
        return Arrays.stream(toArray()).filter(DemandHistory::isKnown);
    }

    /** The history as it stood before the period. Nothing later can be reached through it. */
    public DemandHistory before(int period) {
        int end = Math.min(period, endPeriod);
        return new DemandHistory(demand, Math.max(0, end - firstPeriod()), end);
    }
}
