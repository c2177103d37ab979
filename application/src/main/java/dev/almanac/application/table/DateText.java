package dev.almanac.application.table;

import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.WeekOfYear;
import dev.almanac.domain.input.BadInputException;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as it was written, taken apart.
 *
 * @param shape a letter for each part: N for a number, M for a month's name, W and Q for words such as "week" and "Q"
 * @param numbers the digits of each N, and the number of an M
 * @param weekly whether the column is one of weeks, so that {@code 202605} is no month
 */
record DateText(
        String text,
        String shape,
        List<String> numbers,
        @Nullable TimeOfDay time,
        boolean weekly) {
    private static final int LONGEST = 70;
    private static final String UNKNOWN_SHAPE = "?";
    private static final String SERIAL_SHAPE = "S";

    /** Two-digit years from this one on are of the 1900s. */
    private static final int PIVOT = 70;

    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    /** From 1954 to 2119. */
    private static final Pattern SERIAL = Pattern.compile("([2-7]\\d{4})([.,]\\d+)?");

    private static final Pattern PART = Pattern.compile("\\G[-/.,_'\\h]*(?:(\\d{1,8})(?!\\d)|([\\p{L}\\p{M}]+)|$)");
    private static final Pattern WEEK_COLUMN = Pattern.compile(".*(week|woche|semaine|semana).*|kw|cw|wk");

    static DateText of(String text, boolean weekly) {
        if (text.length() > LONGEST || text.startsWith("-")) {
            return new DateText(text, UNKNOWN_SHAPE, List.of(), null, weekly);
        }
        Matcher serial = SERIAL.matcher(text);
        if (serial.matches()) {
            return new DateText(text, SERIAL_SHAPE, List.of(serial.group(1)), null, weekly);
        }
        TimeOfDay time = TimeOfDay.ending(text);
        String day = time == null ? text : text.substring(0, time.start());
        StringBuilder shape = new StringBuilder();
        List<String> numbers = new ArrayList<>();
        Matcher part = PART.matcher(day);
        int end = 0;
        while (end < day.length() && part.find()) {
            end = part.end();
            if (part.group(1) != null) {
                shape.append('N');
                numbers.add(part.group(1));
            } else if (part.group(2) != null) {
                shape.append(letterFor(Meaning.folded(part.group(2)), numbers));
            }
        }
        return new DateText(text, end < day.length() ? UNKNOWN_SHAPE : shape.toString(), numbers, time, weekly);
    }

    static boolean namesWeeks(String foldedColumnName) {
        return WEEK_COLUMN.matcher(foldedColumnName).matches();
    }

    /** Whether it is three numbers of which the first is no whole year. */
    boolean needsOrder() {
        return shape.equals("NNN") && !isYear(0);
    }

    boolean isSerial() {
        return shape.equals(SERIAL_SHAPE);
    }

    boolean isDotted() {
        return text.substring(0, time == null ? text.length() : time.start()).indexOf('.') > 0;
    }

    boolean hasOffset() {
        return time != null && time.offset() != null;
    }

    /** The stretch of time that the text names. */
    Grain grain() {
        return switch (shape) {
            case "N" -> numbers.get(0).length() > 6 ? Grain.DAY : weekly ? Grain.WEEK : Grain.MONTH;
            case "NN" -> weekly ? Grain.WEEK : Grain.MONTH;
            case "MN", "NM" -> Grain.MONTH;
            case "NWN", "WNN" -> Grain.WEEK;
            case "NQN", "QNN" -> Grain.QUARTER;
            default -> Grain.DAY;
        };
    }

    /** The first day of that stretch. */
    LocalDate date(DateOrder order, @Nullable ZoneId zone) {
        LocalDate date;
        try {
            date = day(order);
        } catch (DateTimeException noSuchDay) {
            throw Dates.notADate(text);
        }
        if (date.getYear() < Dates.FIRST_YEAR || date.getYear() > Dates.LAST_YEAR) {
            throw new BadInputException(
                    BadInputException.quote(text) + " is out of range.",
                    "Use a year from " + Dates.FIRST_YEAR + " to " + Dates.LAST_YEAR + ".");
        }
        return time == null ? date : time.dayIn(zone, date);
    }

    @Nullable
    LocalDate dateIfAny(DateOrder order) {
        try {
            return shape.equals(UNKNOWN_SHAPE) || numbers.isEmpty() ? null : date(order, null);
        } catch (BadInputException none) {
            return null;
        }
    }

    private LocalDate day(DateOrder order) {
        return switch (shape) {
            case SERIAL_SHAPE -> SERIAL_ZERO.plusDays(number(0));
            case "N" -> compact();
            case "NN" ->
                isYear(0) && numbers.get(1).length() + (isDotted() ? 0 : 1) >= 2
                        ? weekOrMonth(number(0), small(1))
                        : weekOrMonth(wholeYear(1), small(0));
            case "NNN" -> ordered(isYear(0) ? DateOrder.YMD : order);
            case "NMN" -> ordered(isYear(0) || (order == DateOrder.YMD && !isYear(2)) ? DateOrder.YMD : DateOrder.DMY);
            case "MNN" -> ordered(DateOrder.MDY);
            case "MN" -> LocalDate.of(year(1), number(0), 1);
            case "NM" -> LocalDate.of(wholeYear(0), number(1), 1);
            case "NWN" -> week(year(0), small(1));
            case "WNN" -> week(year(1), small(0));
            case "NWNN" -> week(wholeYear(0), small(1)).with(DayOfWeek.of(small(2)));
            case "NQN" -> numbers.get(0).length() == 1 ? quarter(year(1), small(0)) : quarter(year(0), small(1));
            case "QNN" -> quarter(year(1), small(0));
            default -> throw new DateTimeException("unknown form");
        };
    }

    private LocalDate compact() {
        int digits = number(0);
        return switch (numbers.get(0).length()) {
            case 8 -> LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100);
            case 6 -> weekOrMonth(digits / 100, digits % 100);
            default -> throw new DateTimeException("unknown form");
        };
    }

    private LocalDate ordered(DateOrder order) {
        return switch (order) {
            case DMY -> LocalDate.of(year(2), small(1), small(0));
            case MDY -> LocalDate.of(year(2), small(0), small(1));
            case YMD -> LocalDate.of(year(0), small(1), small(2));
        };
    }

    private LocalDate weekOrMonth(int year, int number) {
        return weekly ? week(year, number) : LocalDate.of(year, number, 1);
    }

    private boolean isYear(int part) {
        return numbers.get(part).length() == 4;
    }

    private int year(int part) {
        return numbers.get(part).length() == 2 ? number(part) + (number(part) < PIVOT ? 2000 : 1900) : wholeYear(part);
    }

    private int wholeYear(int part) {
        if (!isYear(part)) {
            throw new DateTimeException("not a year");
        }
        return number(part);
    }

    private int small(int part) {
        if (numbers.get(part).length() > 2) {
            throw new DateTimeException("too many digits");
        }
        return number(part);
    }

    private int number(int part) {
        return Integer.parseInt(numbers.get(part));
    }

    private static LocalDate week(int year, int week) {
        return new WeekOfYear(year, week, DayOfWeek.MONDAY).start();
    }

    private static LocalDate quarter(int year, int quarter) {
        return LocalDate.of(year, 3 * quarter - 2, 1);
    }

    private static String letterFor(String word, List<String> numbers) {
        int month = DateWords.month(word);
        if (month > 0) {
            numbers.add(Integer.toString(month));
            return "M";
        }
        if (DateWords.isWeek(word)) {
            return "W";
        }
        if (DateWords.isQuarter(word)) {
            return "Q";
        }
        return DateWords.isIdle(word) ? "" : UNKNOWN_SHAPE;
    }
}
