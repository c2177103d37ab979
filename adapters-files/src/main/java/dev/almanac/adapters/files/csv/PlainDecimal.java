package dev.almanac.adapters.files.csv;

import dev.almanac.domain.replenishment.Amounts;
import java.math.BigDecimal;

/** Writes a computed number as {@link Amounts} would round it, but nearly always without a {@link BigDecimal}. */
final class PlainDecimal {
    private static final long[] POWERS = {
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
    };
    private static final double SIX_DIGITS = 100_000;
    private static final double LARGEST = 1e9;

    /** So near to a half, only the exact decimal digits can tell which way to round. */
    private static final double NEAR_HALF = 1e-6;

    private PlainDecimal() {}

    static String of(double value) {
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        double size = Math.abs(value);
        int decimals = 0;
        while (decimals < POWERS.length - 1 && size * POWERS[decimals] < SIX_DIGITS) {
            decimals++;
        }
        double scaled = size * POWERS[decimals];
        if (scaled < SIX_DIGITS || scaled > LARGEST || Math.abs(scaled - Math.floor(scaled) - 0.5) < NEAR_HALF) {
            return Amounts.plain(Amounts.of(value));
        }
        long digits = Math.round(scaled);
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
        char[] text = new char[16];
        int start = text.length;
        for (int place = 0; digits > 0 || place <= decimals; place++) {
            if (place == decimals && place > 0) {
                text[--start] = '.';
            }
            text[--start] = (char) ('0' + digits % 10);
            digits /= 10;
        }
        if (value < 0) {
            text[--start] = '-';
        }
        return new String(text, start, text.length - start);
    }
}
