package dev.almanac.application.table;

import dev.almanac.domain.calendar.WeekOfYear;
import dev.almanac.domain.input.BadInputException;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.regex.Pattern;

/** Reads dates in the forms of ISO 8601, which cannot be read in two ways. */
public final class Dates {
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2199;

    private static final Pattern WITH_MIDNIGHT = Pattern.compile("\\d{4}-\\d\\d-\\d\\d[T ]00:00(:00(\\.0+)?)?");
    private static final Pattern MONTH = Pattern.compile("\\d{4}-\\d\\d");
    private static final Pattern WEEK = Pattern.compile("\\d{4}-W\\d\\d");

    private Dates() {}

    /** A day as {@code 2026-12-21}; a month as {@code 2026-12} or a week as {@code 2026-W53} gives its first day. */
    public static LocalDate date(CharSequence text) {
        return LocalDate.ofEpochDay(epochDay(text));
    }

    /** The same as {@link #date}, in days since 1970. */
    public static int epochDay(CharSequence text) {
        try {
            LocalDate date = parse(text);
            if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
                throw new BadInputException(
                        BadInputException.quote(text.toString()) + " is out of range.",
                        "Use a year from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
            }
            return (int) date.toEpochDay();
        } catch (DateTimeException noSuchDay) {
            throw new BadInputException(
                    BadInputException.quote(text.toString()) + " is not a date.",
                    "Write a day that exists as yyyy-mm-dd, such as 2026-12-21.");
        }
    }

    private static LocalDate parse(CharSequence text) {
        if ((text.length() == 10 && text.charAt(4) == '-' && text.charAt(7) == '-')
                || WITH_MIDNIGHT.matcher(text).matches()) {
            return LocalDate.of(digits(text, 0, 4), digits(text, 5, 7), digits(text, 8, 10));
        }
        if (MONTH.matcher(text).matches()) {
            return LocalDate.of(digits(text, 0, 4), digits(text, 5, 7), 1);
        }
        if (WEEK.matcher(text).matches()) {
            return new WeekOfYear(digits(text, 0, 4), digits(text, 6, 8), DayOfWeek.MONDAY).start();
        }
        throw new DateTimeException("unknown form");
    }

    private static int digits(CharSequence text, int from, int until) {
        int value = 0;
        for (int i = from; i < until; i++) {
            char digit = text.charAt(i);
            if (digit < '0' || digit > '9') {
                throw new DateTimeException("not a digit");
            }
            value = value * 10 + (digit - '0');
        }
        return value;
    }
}
