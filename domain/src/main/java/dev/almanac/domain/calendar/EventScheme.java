package dev.almanac.domain.calendar;

import dev.almanac.domain.input.Spelling;
import java.time.DayOfWeek;
import java.time.LocalDate;

/**
 * How finely events are turned into attributes on a daily axis.
 *
 * @param daysAround every event's window reaches at least this far to both sides
 */
public record EventScheme(int daysAround, Distinction distinction) {
    /** Which occurrences of one event get attributes of their own. */
    public enum Distinction {
        /** None: the name is all that counts. */
        NAME,
        /** Days on a weekend differ from those in the week, since a holiday takes little from a quiet Sunday. */
        WEEKEND,
        /** Occurrences differ by the weekday on which the event falls. */
        WEEKDAY
    }

    String kindOf(LocalDate day, Event event) {
        return switch (distinction) {
            case NAME -> "";
            case WEEKEND -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0 ? "on a weekend" : "";
            case WEEKDAY -> "when on a " + Spelling.nameOf(event.date().getDayOfWeek());
        };
    }
}
