package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import java.time.LocalDate;
import java.util.stream.Stream;

/** Reads dates that cannot be read in two ways, as options have them. For cells, see {@link Column}. */
public final class Dates {
    static final int FIRST_YEAR = 1900;
    static final int LAST_YEAR = 2199;

    private Dates() {}

    /** A day as {@code 2026-12-21}; a month as {@code 2026-12} or a week as {@code 2026-W53} gives its first day. */
    public static LocalDate date(CharSequence text) {
        DateText written = DateText.of(text.toString(), false);
        if (written.needsOrder() || written.isSerial()) {
            throw notADate(text.toString());
        }
        return written.date(DateOrder.DMY, null);
    }

    /** Whether the text is a date in any form but a bare number of days, which could as well be an amount. */
    public static boolean isDate(String text) {
        DateText written = DateText.of(text, false);
        return !written.isSerial() && Stream.of(DateOrder.values()).anyMatch(order -> written.dateIfAny(order) != null);
    }

    static BadInputException notADate(String text) {
        return new BadInputException(
                BadInputException.quote(text) + " is not a date.",
                "Write a day that exists as yyyy-mm-dd, such as 2026-12-21.");
    }
}
