package dev.almanac.application.table;

import java.time.LocalDate;
import java.util.Arrays;

/** Reads the commonest forms of a date in a few steps: {@code 2026-12-21}, and that with a local time after it. */
final class IsoDay {
    static final int NONE = Integer.MIN_VALUE;

    private static final int DATE = "yyyy-mm-dd".length();
    private static final int WITH_MINUTES = "yyyy-mm-dd hh:mm".length();
    private static final int WITH_SECONDS = "yyyy-mm-dd hh:mm:ss".length();

    /** The first day of each month that a date may lie in, and of the month after the last. */
    private static final int[] MONTH_STARTS = new int[12 * (Dates.LAST_YEAR + 1 - Dates.FIRST_YEAR) + 1];

    static {
        Arrays.setAll(MONTH_STARTS, month -> (int)
                LocalDate.of(Dates.FIRST_YEAR + month / 12, month % 12 + 1, 1).toEpochDay());
    }

    private IsoDay() {}

    /** In days since 1970; {@link #NONE} for any other text, and for a day that does not exist. */
    static int of(CharSequence text) {
        if (!(text.length() == DATE || endsInTime(text)) || text.charAt(4) != '-' || text.charAt(7) != '-') {
            return NONE;
        }
        int year = 100 * twoDigits(text, 0) + twoDigits(text, 2);
        int month = twoDigits(text, 5);
        if (year < Dates.FIRST_YEAR || year > Dates.LAST_YEAR || month < 1 || month > 12) {
            return NONE;
        }
        int index = 12 * (year - Dates.FIRST_YEAR) + month - 1;
        int day = MONTH_STARTS[index] + twoDigits(text, 8) - 1;
        return day >= MONTH_STARTS[index] && day < MONTH_STARTS[index + 1] ? day : NONE;
    }

    private static boolean endsInTime(CharSequence text) {
        boolean endsWell = text.length() == WITH_MINUTES
                || (text.length() == WITH_SECONDS && text.charAt(16) == ':' && twoDigits(text, 17) < 60);
        return endsWell
                && (text.charAt(DATE) == ' ' || text.charAt(DATE) == 'T')
                && twoDigits(text, 11) < 24
                && text.charAt(13) == ':'
                && twoDigits(text, 14) < 60;
    }

    /** Other characters give a number that is too large for any part of a date. */
    private static int twoDigits(CharSequence text, int at) {
        char tens = text.charAt(at);
        char ones = text.charAt(at + 1);
        return NumberText.isDigit(tens) && NumberText.isDigit(ones) ? 10 * (tens - '0') + (ones - '0') : 10_000;
    }
}
