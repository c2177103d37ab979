package dev.almanac.domain.calendar;

import dev.almanac.domain.input.Spelling;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;

/**
 * A way to sort periods into kinds that recur (Godfrey and Powell 2000, section 3.2). Every period has exactly one
 * attribute of each class. A period longer than a day has the attributes of its middle day.
 */
public enum AttributeClass {
    /** The weekday: one attribute for each workday. */
    DAY,
    /** The first seven days of the month, the last seven, or those between. */
    WEEK,
    /** The month; on a quarterly axis, the quarter. */
    MONTH,
    /** The last seven days of March, June, September and December, or any other. */
    QUARTER;

    private static final int EDGE_DAYS = 7;

    /** Whether the class can tell periods of this length apart. */
    public boolean appliesTo(Grain grain) {
        return switch (this) {
            case DAY -> grain == Grain.DAY;
            case WEEK, QUARTER -> grain == Grain.DAY || grain == Grain.WEEK;
            case MONTH -> true;
        };
    }

    /** The names of the class's attributes, in the order of their numbers. */
    public List<String> attributes(TimeAxis axis) {
        return switch (this) {
            case DAY -> axis.workdays().days().stream().map(Spelling::nameOf).toList();
            case WEEK -> List.of("start of month", "middle of month", "end of month");
            case MONTH ->
                axis.grain() == Grain.QUARTER
                        ? List.of("Q1", "Q2", "Q3", "Q4")
                        : Arrays.stream(Month.values()).map(Spelling::nameOf).toList();
            case QUARTER -> List.of("rest of quarter", "end of quarter");
        };
    }

    /** The number of the attribute that the period has. */
    public int attributeOf(TimeAxis axis, int period) {
        LocalDate day = axis.middleDayOf(period);
        boolean endOfMonth = day.getDayOfMonth() > day.lengthOfMonth() - EDGE_DAYS;
        return switch (this) {
            case DAY -> axis.workdays().days().indexOf(day.getDayOfWeek());
            case WEEK -> endOfMonth ? 2 : day.getDayOfMonth() > EDGE_DAYS ? 1 : 0;
            case MONTH -> day.getMonth().ordinal() / (axis.grain() == Grain.QUARTER ? 3 : 1);
            case QUARTER -> endOfMonth && day.getMonthValue() % 3 == 0 ? 1 : 0;
        };
    }
}
