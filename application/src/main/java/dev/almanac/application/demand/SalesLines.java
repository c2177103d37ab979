package dev.almanac.application.demand;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The rows of one series as they came, a day and a quantity each. They are held until the period is known, so they are
 * packed without loss: the next day's whole quantity under 128 takes two bytes.
 */
public final class SalesLines {
    private static final int WHOLE = 0;
    private static final int THOUSANDTHS = 1;
    private static final int ANY = 2;
    private static final int KIND_BITS = 2;
    private static final int MOST_BYTES_OF_LINE = 16;

    private byte[] bytes = new byte[2 * MOST_BYTES_OF_LINE];
    private int length;
    private int size;
    private int lastDay;
    private int readAt;

    /** Takes a line. */
    @FunctionalInterface
    public interface Reader {
        void accept(int epochDay, double quantity);
    }

    public void add(int epochDay, double quantity) {
        if (length + MOST_BYTES_OF_LINE > bytes.length) {
            bytes = Arrays.copyOf(bytes, bytes.length + bytes.length / 2);
        }
        int step = epochDay - lastDay;
        long unsignedStep = step < 0 ? -2L * step - 1 : 2L * step;

        if (quantity >= 0 && quantity == Math.rint(quantity)) {
            write(unsignedStep << KIND_BITS | WHOLE);
            write((long) quantity);
        } else if (quantity > 0 && Math.rint(quantity * 1000) / 1000 == quantity) {
            write(unsignedStep << KIND_BITS | THOUSANDTHS);
            write((long) Math.rint(quantity * 1000));
        } else {
            write(unsignedStep << KIND_BITS | ANY);
            write(Long.reverse(Double.doubleToLongBits(quantity)));
        }
        lastDay = epochDay;
        size++;
    }

    public void forEach(Reader reader) {
        readAt = 0;
        int day = 0;
        while (readAt < length) {
            long head = read();
            long step = head >>> KIND_BITS;
            day += (int) (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
            long value = read();
            reader.accept(
                    day,
                    switch ((int) head & ((1 << KIND_BITS) - 1)) {
                        case WHOLE -> (double) value;
                        case THOUSANDTHS -> value / 1000.0;
                        default -> Double.longBitsToDouble(Long.reverse(value));
                    });
        }
    }

    /**
     * The total of each of {@code periods} periods, which is unknown if any of its lines is.
     *
     * @param periodOfDay a day's place among the periods, or a negative number to leave its lines out
     */
    public double[] totals(int periods, IntUnaryOperator periodOfDay) {
        double[] totals = new double[periods];
        boolean[] shared = {false};
        forEach((day, quantity) -> {
            int period = periodOfDay.applyAsInt(day);
            if (period >= 0) {
                shared[0] |= totals[period] != 0;
                totals[period] += quantity;
            }
        });
        return shared[0] ? totalsOfSeveralLines(periods, periodOfDay) : totals;
    }

    private double[] totalsOfSeveralLines(int periods, IntUnaryOperator periodOfDay) {
        int[] starts = new int[periods + 1];
        forEach((day, quantity) -> {
            int period = periodOfDay.applyAsInt(day);
            if (period >= 0) {
                starts[period]++;
            }
        });
        for (int period = 1; period <= periods; period++) {
            starts[period] += starts[period - 1];
        }
        double[] grouped = new double[size];
        forEach((day, quantity) -> {
            int period = periodOfDay.applyAsInt(day);
            if (period >= 0) {
                grouped[--starts[period]] = quantity;
            }
        });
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

    /** Seven bits to a byte, lowest first; the eighth says that more follow. */
    private void write(long value) {
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            bytes[length++] = (byte) (rest | 0x80);
        }
        bytes[length++] = (byte) rest;
    }

    private long read() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[readAt++];
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }
}
