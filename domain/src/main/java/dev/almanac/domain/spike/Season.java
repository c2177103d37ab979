package dev.almanac.domain.spike;

import dev.almanac.domain.calendar.EventAttribute;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;

/** A time that comes round each year. Its {@code toString} is its name for users. */
sealed interface Season {
    /** Which of the records below a saved season is. */
    enum Kind {
        EVENT,
        DATE,
        WEEKDAY
    }

    StateWriter save(StateWriter out);

    static Season restore(StateReader saved) {
        return switch (saved.choice(Kind.class)) {
            case EVENT -> new OfEvent(saved.text(), saved.whole());
            case DATE -> new OfDate(MonthDay.of(saved.choice(Month.class), saved.whole()));
            case WEEKDAY -> new OfWeekday(saved.whole(), saved.choice(DayOfWeek.class), saved.choice(Month.class));
        };
    }

    /**
     * A period at a fixed distance from an event, wherever that moves.
     *
     * @param offset periods since the event, negative before it; on a daily axis, calendar days
     */
    record OfEvent(String event, int offset) implements Season {
        @Override
        public StateWriter save(StateWriter out) {
            return out.choice(Kind.EVENT).text(event).whole(offset);
        }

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
        public StateWriter save(StateWriter out) {
            return out.choice(Kind.DATE).choice(date.getMonth()).whole(date.getDayOfMonth());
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
        public StateWriter save(StateWriter out) {
            return out.choice(Kind.WEEKDAY).whole(ordinal).choice(weekday).choice(month);
        }

        @Override
        public String toString() {
            return weekday.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " " + ordinal + " of "
                    + month.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
        }
    }
}
