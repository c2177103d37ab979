package dev.almanac.domain.spike;

import dev.almanac.domain.calendar.EventAttribute;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;

/** A time that comes round each year. Its {@code toString} is its name for users. */
sealed interface Season {
    /**
     * A period at a fixed distance from an event, wherever that moves.
     *
     * @param offset periods since the event, negative before it; on a daily axis, calendar days
     */
    record OfEvent(String event, int offset) implements Season {
        @Override
        public String toString() {
            return new EventAttribute(event, offset, "").toString();
        }
    }

    /** A season that the calendar has no name for. */
    sealed interface Unnamed extends Season {
        LocalDate dayIn(int year);
    }

    /** The period that holds a date. Week numbers would slip against the dates after each year of 53 weeks. */
    record OfDate(MonthDay date) implements Unnamed {
        @Override
        public LocalDate dayIn(int year) {
            return date.atYear(year);
        }

        @Override
        public String toString() {
            return date.getDayOfMonth() + " " + date.getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
        }
    }

    /** A day such as the second Sunday of May. */
    record OfWeekday(int ordinal, DayOfWeek weekday, Month month) implements Unnamed {
        static OfWeekday of(LocalDate day) {
            return new OfWeekday((day.getDayOfMonth() + 6) / 7, day.getDayOfWeek(), day.getMonth());
        }

        @Override
        public LocalDate dayIn(int year) {
            return LocalDate.of(year, month, 1).with(TemporalAdjusters.dayOfWeekInMonth(ordinal, weekday));
        }

        @Override
        public String toString() {
            return weekday.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " " + ordinal + " of "
                    + month.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
        }
    }
}
