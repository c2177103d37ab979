package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import java.util.Arrays;

/** Sums in fixed point, which come out the same to the last digit in whatever order they are added up. */
final class ExactSums {

    private final long[] sums;
    private final double unitsInOne;
    private final double largest;

    /**
     * @param largest what any one amount is cut to. It sets the resolution, to about a 10<sup>14</sup>th of it, which
     *     leaves room for far more amounts than a {@link Census} samples.
     */
    ExactSums(int count, double largest) {
        this.sums = new long[count];
        this.unitsInOne = 0x1p47 / largest;
        this.largest = largest;
    }

    /** Adds an amount to each sum. Threads can share one set of sums. */
    synchronized void add(double[] amounts) {
        for (int i = 0; i < sums.length; i++) {
            double amount = amounts[i];
            sums[i] += (long) ((amount > largest ? largest : amount < -largest ? -largest : amount) * unitsInOne);
        }
    }

    synchronized double[] totals() {
        double[] totals = new double[sums.length];
        for (int i = 0; i < totals.length; i++) {
            totals[i] = sums[i] / unitsInOne;
        }
        return totals;
    }

    synchronized void save(StateWriter out) {
        out.whole(sums.length).number(largest);
        for (long sum : sums) {
            out.whole(sum);
        }
    }

    static ExactSums restore(StateReader saved) {
        ExactSums restored = new ExactSums(saved.whole(), saved.number());
        Arrays.setAll(restored.sums, i -> saved.longWhole());
        return restored;
    }

    /** Adds sums of the same kind, and returns these. */
    synchronized ExactSums add(ExactSums others) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += others.sums[i];
        }
        return this;
    }
}
