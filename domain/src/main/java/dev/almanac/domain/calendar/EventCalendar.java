package dev.almanac.domain.calendar;

import java.time.LocalDate;
import java.time.Year;
import java.util.Comparator;
import java.util.List;

/** All the events of a run of years, in date order. It knows which years those are, so it is never silently empty. */
public record EventCalendar(int firstYear, int lastYear, List<Event> events) {
    /** No events, in any year. */
    public static final EventCalendar NONE = new EventCalendar(Year.MIN_VALUE, Year.MAX_VALUE, List.of());

    public EventCalendar {
        events = events.stream()
                .distinct()
                .sorted(Comparator.comparing(Event::date).thenComparing(Event::name))
                .toList();
    }

    /** The events that a place observes: its own, and those of the regions and country around it. */
    public EventCalendar observedIn(Region place) {
        return new EventCalendar(
                firstYear,
                lastYear,
                events.stream().filter(event -> event.region().contains(place)).toList());
    }

    boolean knows(LocalDate date) {
        return date.getYear() >= firstYear && date.getYear() <= lastYear;
    }
}
