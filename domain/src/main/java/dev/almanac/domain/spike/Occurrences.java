package dev.almanac.domain.spike;

import dev.almanac.domain.calendar.Event;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Makes one occurrence of a holiday that is listed twice: on its own date, and on the day off that stands for it. */
final class Occurrences {
    /** A day off is never further from its holiday, and an event that comes every week is further from its last. */
    private static final int MOST_DAYS_APART = 4;

    private Occurrences() {}

    /** Takes the entries of one name in date order. An occurrence's window holds those of all its entries. */
    static List<Event> of(List<Event> entries) {
        List<Event> occurrences = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= entries.size(); next++) {
            if (next == entries.size()
                    || days(entries.get(next - 1).date(), entries.get(next).date()) > MOST_DAYS_APART) {
                occurrences.add(merged(entries.subList(first, next), entries));
                first = next;
            }
        }
        return occurrences;
    }

    /** The holiday's own date is the one that it also has in other years. */
    private static Event merged(List<Event> together, List<Event> all) {
        Event merged = Collections.max(together, Comparator.comparingLong(entry -> timesOnItsDate(entry, all)));
        for (Event entry : together) {
            merged = merged.widened(days(entry.firstDay(), merged.date()), days(merged.date(), entry.lastDay()));
        }
        return merged;
    }

    private static long timesOnItsDate(Event entry, List<Event> all) {
        MonthDay date = MonthDay.from(entry.date());
        return all.stream()
                .filter(other -> MonthDay.from(other.date()).equals(date))
                .count();
    }

    static int days(LocalDate from, LocalDate to) {
        return Math.toIntExact(ChronoUnit.DAYS.between(from, to));
    }
}
