package dev.almanac.domain.simulation;

import java.util.Arrays;

/**
 * What came of a policy, for one item or summed over many. Every unit is accounted for:
 *
 * <pre>
 * opening stock + received     = shipped + waste + closing stock
 * opening backorders + demand  = shipped + lost + closing backorders
 * opening on order + ordered   = received + closing on order
 * </pre>
 */
public final class Ledger {
    /** The sums that are kept. */
    public enum Measure {
        DEMAND,
        /** The demand that was met from stock on the day that it came. */
        FILLED,
        SHIPPED,
        LOST,
        WASTE,
        ORDERS,
        ORDERED,
        RECEIVED,
        OPENING_STOCK,
        CLOSING_STOCK,
        OPENING_BACKORDERS,
        CLOSING_BACKORDERS,
        OPENING_ON_ORDER,
        CLOSING_ON_ORDER,
        /** On hand at the end of a day. */
        MEAN_STOCK,
        MEAN_STOCK_VALUE,
        /** Runs of days from one review's delivery to the next one's, whose demand is known. */
        CYCLES,
        CYCLES_WITHOUT_STOCKOUT
    }

    private final double[] sums = new double[Measure.values().length];

    public double get(Measure measure) {
        return sums[measure.ordinal()];
    }

    /** NaN without a whole cycle. */
    public double cycleService() {
        return get(Measure.CYCLES_WITHOUT_STOCKOUT) / get(Measure.CYCLES);
    }

    /** NaN without demand. */
    public double fillRate() {
        return get(Measure.FILLED) / get(Measure.DEMAND);
    }

    public Ledger plus(Ledger other) {
        Ledger both = new Ledger();
        Arrays.setAll(both.sums, i -> sums[i] + other.sums[i]);
        return both;
    }

    void add(Measure measure, double amount) {
        sums[measure.ordinal()] += amount;
    }
}
