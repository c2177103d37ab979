package dev.almanac.domain.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The event attributes of each period of a calendar, numbered so that hot loops can index arrays with them. */
public final class EventTable {
    private static final int[] NONE = {};

    private final int firstPeriod;
    private final List<EventAttribute> attributes;
    private final int[][] active;

    EventTable(DemandCalendar calendar, EventScheme scheme) {
        Map<Integer, Set<EventAttribute>> byPeriod = attributesByPeriod(calendar, scheme);
        Map<EventAttribute, Integer> numbers = new LinkedHashMap<>();
        firstPeriod = calendar.firstPeriod();
        active = new int[calendar.endPeriod() - firstPeriod][];
        for (int i = 0; i < active.length; i++) {
            Set<EventAttribute> found = byPeriod.get(firstPeriod + i);
            active[i] = found == null
                    ? NONE
                    : withoutWindowsOnAnEvent(found)
                            .mapToInt(attribute -> numbers.computeIfAbsent(attribute, unused -> numbers.size()))
                            .toArray();
        }
        attributes = List.copyOf(numbers.keySet());
    }

    private EventTable(int firstPeriod, List<EventAttribute> attributes, int[][] active) {
        this.firstPeriod = firstPeriod;
        this.attributes = List.copyOf(attributes);
        this.active = active;
    }

    /**
     * The table with a series' own events too. All periods of one share an attribute, since a promotion may run for
     * three days or for ten, and it hides no holiday's window.
     */
    EventTable with(List<Event> own, TimeAxis axis) {
        if (own.isEmpty() || (axis.grain() != Grain.DAY && axis.grain() != Grain.WEEK)) {
            return this;
        }
        List<EventAttribute> all = new ArrayList<>(attributes);
        int[][] both = active.clone();
        for (Event event : own) {
            EventAttribute attribute = new EventAttribute(event.name(), 0, "");
            int from = Math.max(0, axis.periodOf(event.firstDay()) - firstPeriod);
            int until =
                    Math.min(both.length, axis.endPeriodBefore(event.lastDay().plusDays(1)) - firstPeriod);
            if (from < until && !all.contains(attribute)) {
                all.add(attribute);
            }
            int number = all.indexOf(attribute);
            for (int i = from; i < until; i++) {
                if (Arrays.stream(both[i]).noneMatch(other -> other == number)) {
                    both[i] = Arrays.copyOf(both[i], both[i].length + 1);
                    both[i][both[i].length - 1] = number;
                }
            }
        }
        return new EventTable(firstPeriod, all, both);
    }

    /** Every attribute that occurs, in the order of their numbers. */
    public List<EventAttribute> attributes() {
        return attributes;
    }

    /** How many attributes are active in the period. */
    public int countIn(int period) {
        return active[period - firstPeriod].length;
    }

    /** The number of the period's n-th active attribute. */
    public int attributeIn(int period, int n) {
        return active[period - firstPeriod][n];
    }

    private static Map<Integer, Set<EventAttribute>> attributesByPeriod(DemandCalendar calendar, EventScheme scheme) {
        TimeAxis axis = calendar.axis();
        Map<Integer, Set<EventAttribute>> byPeriod = new HashMap<>();
        BiConsumer<Integer, EventAttribute> mark =
                (period, attribute) -> byPeriod.computeIfAbsent(period, unused -> new LinkedHashSet<>())
                        .add(attribute);
        for (Event event : calendar.events()) {
            if (axis.grain() == Grain.DAY) {
                Event wide = event.widened(scheme.daysAround(), scheme.daysAround());
                for (int offset = -wide.daysBefore(); offset <= wide.daysAfter(); offset++) {
                    LocalDate day = event.date().plusDays(offset);
                    if (axis.workdays().contains(day)) {
                        mark.accept(
                                axis.periodOf(day),
                                new EventAttribute(event.name(), offset, scheme.kindOf(day, event)));
                    }
                }
            } else if (axis.grain() == Grain.WEEK) {
                int own = axis.periodOf(event.date());
                for (int week = axis.periodOf(event.firstDay()); week <= axis.periodOf(event.lastDay()); week++) {
                    mark.accept(week, new EventAttribute(event.name(), week - own, ""));
                }
            }
            // Nearly every month holds some holiday, and its month attribute already stands for that.
        }
        return byPeriod;
    }

    /** Christmas Day is Christmas, and not also the eve of Boxing Day. */
    private static Stream<EventAttribute> withoutWindowsOnAnEvent(Set<EventAttribute> attributes) {
        boolean onEvent = attributes.stream().anyMatch(attribute -> attribute.offset() == 0);
        return attributes.stream().filter(attribute -> !onEvent || attribute.offset() == 0);
    }
}
