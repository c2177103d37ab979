package dev.almanac.application.demand;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The rows of one series as they came: a day and a quantity each, in growing primitive arrays. */
final class SalesLines {
    private int[] days = new int[8];
    private double[] quantities = new double[8];
    private int size;

    void add(int epochDay, double quantity) {
        if (size == days.length) {
            days = Arrays.copyOf(days, size + size / 2);
            quantities = Arrays.copyOf(quantities, days.length);
        }
        days[size] = epochDay;
        quantities[size++] = quantity;
    }

    /**
     * The total of each of {@code periods} periods, which is unknown if any of its lines is.
     *
     * @param periodOfDay a day's place among the periods, or a negative number to leave its lines out
     */
    double[] totals(int periods, IntUnaryOperator periodOfDay) {
        int[] starts = new int[periods + 1];
        for (int line = 0; line < size; line++) {
            int period = periodOfDay.applyAsInt(days[line]);
            if (period >= 0) {
                starts[period]++;
            }
        }
        for (int period = 1; period <= periods; period++) {
            starts[period] += starts[period - 1];
        }
        double[] grouped = new double[starts[periods]];
        for (int line = 0; line < size; line++) {
            int period = periodOfDay.applyAsInt(days[line]);
            if (period >= 0) {
                grouped[--starts[period]] = quantities[line];
            }
        }
        double[] totals = new double[periods];
        Arrays.setAll(totals, period -> sum(grouped, starts[period], starts[period + 1]));
        return totals;
    }

    /** Sums in sorted order, so that the order of a file's rows cannot change the last digit. */
    private static double sum(double[] values, int from, int until) {
        if (until - from == 1) {
            return values[from];
        }
        Arrays.sort(values, from, until);
        double sum = 0;
        double turnover = 0;
        for (int i = from; i < until; i++) {
            sum += values[i];
            turnover += Math.abs(values[i]);
        }
        // Sales of 0.1 and 0.2 with a return of 0.3 are nothing, not a sale or a return of 1e-17.
        return Math.abs(sum) < 1e-12 * turnover ? 0 : sum;
    }
}
