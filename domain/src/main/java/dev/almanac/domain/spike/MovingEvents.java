package dev.almanac.domain.spike;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Event;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.calendar.TimeAxis;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The events that spikes may move with: the calendar's, which include the series' own, and Easter. */
final class MovingEvents {
    /** Good Friday and Easter Monday lie this close to Easter, and stand for it. */
    private static final int DAYS_FROM_EASTER = 2;

    private MovingEvents() {}

    /** Each event's occurrences, by its name. */
    static Map<String, List<Event>> of(DemandCalendar calendar) {
        Map<String, List<Event>> byName = new LinkedHashMap<>();
        calendar.events().forEach(event -> add(event, byName));
        byName.replaceAll((name, entries) -> Occurrences.of(entries));
        // Easter moves demand also where it brings no day off, and so is on no list of public holidays.
        if (byName.values().stream()
                .noneMatch(occurrences -> occurrences.stream().allMatch(MovingEvents::isAtEaster))) {
            TimeAxis axis = calendar.axis();
            IntStream.rangeClosed(
                            axis.firstDayOf(calendar.firstPeriod()).getYear(),
                            axis.firstDayOf(calendar.endPeriod()).getYear())
                    .forEach(year -> add(Event.on(easterIn(year), "Easter", Region.ANYWHERE), byName));
        }
        return byName;
    }

    /** Western Easter, by the anonymous Gregorian algorithm. */
    static LocalDate easterIn(int year) {
        int golden = year % 19;
        int century = year / 100;
        int fullMoon = (19 * golden + century - century / 4 - (century - (century + 8) / 25 + 1) / 3 + 15) % 30;
        int toSunday = (32 + 2 * (century % 4) + 2 * (year % 100 / 4) - fullMoon - year % 4) % 7;
        int weeksBack = (golden + 11 * fullMoon + 22 * toSunday) / 451;
        return LocalDate.of(year, 3, 22).plusDays(fullMoon + toSunday - 7L * weeksBack);
    }

    private static boolean isAtEaster(Event event) {
        return Math.abs(Occurrences.days(easterIn(event.date().getYear()), event.date())) <= DAYS_FROM_EASTER;
    }

    private static void add(Event event, Map<String, List<Event>> byName) {
        byName.computeIfAbsent(event.name(), name -> new ArrayList<>()).add(event);
    }
}
