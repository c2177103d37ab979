package dev.almanac.domain.spike;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Easter;
import dev.almanac.domain.calendar.Event;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.calendar.TimeAxis;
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

        if (byName.values().stream()
                .noneMatch(occurrences -> occurrences.stream().allMatch(MovingEvents::isAtEaster))) {
            TimeAxis axis = calendar.axis();
            IntStream.rangeClosed(
                            axis.firstDayOf(calendar.firstPeriod()).getYear(),
                            axis.firstDayOf(calendar.endPeriod()).getYear())
                    .forEach(year -> add(Event.on(Easter.in(year), "Easter", Region.ANYWHERE), byName));
        }
        return byName;
    }

    private static boolean isAtEaster(Event event) {
        return Math.abs(Easter.offsetOf(event.date())) <= DAYS_FROM_EASTER;
    }

    private static void add(Event event, Map<String, List<Event>> byName) {
        byName.computeIfAbsent(event.name(), name -> new ArrayList<>()).add(event);
    }
}
