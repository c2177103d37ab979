package dev.almanac.domain.calendar;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is known ahead of time about a run of periods, past and future. It is built once and shared between series
 * and threads. Asking about a period outside the run is an error.
 */
public final class DemandCalendar {
    private final TimeAxis axis;
    private final int firstPeriod;
    private final int endPeriod;
    private final List<Event> holidays;
    private final byte[][] attributesByClass;
    private final Drivers drivers;
    private final DemandCalendar shared;
    private final Map<EventScheme, EventTable> eventTables = new ConcurrentHashMap<>();
    private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();
    private volatile @Nullable List<Event> allEvents;

    /** A calendar of the periods from {@code firstPeriod} up to, but not including, {@code endPeriod}. */
    public DemandCalendar(TimeAxis axis, int firstPeriod, int endPeriod, EventCalendar events) {
        if (!events.knows(axis.firstDayOf(firstPeriod)) || !events.knows(axis.lastDayOf(endPeriod - 1))) {
            throw new IllegalArgumentException("Events are known from " + events.firstYear() + " to "
                    + events.lastYear() + ", but the calendar runs from " + axis.firstDayOf(firstPeriod) + " to "
                    + axis.lastDayOf(endPeriod - 1));
        }
        this.axis = axis;
        this.firstPeriod = firstPeriod;
        this.endPeriod = endPeriod;
        this.holidays = events.events();
        this.drivers = Drivers.NONE;
        this.shared = this;
        this.attributesByClass = new byte[AttributeClass.values().length][endPeriod - firstPeriod];
        for (AttributeClass kind : AttributeClass.values()) {
            for (int period = firstPeriod; period < endPeriod; period++) {
                attributesByClass[kind.ordinal()][period - firstPeriod] = (byte) kind.attributeOf(axis, period);
            }
        }
    }

    private DemandCalendar(DemandCalendar shared, Drivers drivers) {
        this.axis = shared.axis;
        this.firstPeriod = shared.firstPeriod;
        this.endPeriod = shared.endPeriod;
        this.holidays = shared.holidays;
        this.attributesByClass = shared.attributesByClass;
        this.drivers = drivers;
        this.shared = shared;
    }

    /** The same calendar for a series with these drivers. */
    public DemandCalendar with(Drivers own) {
        return own.ranges().isEmpty() ? shared : new DemandCalendar(shared, own);
    }

    /** The calendar without drivers: one object for all series that keep the same holidays. */
    public DemandCalendar shared() {
        return shared;
    }

    public Drivers drivers() {
        return drivers;
    }

    public TimeAxis axis() {
        return axis;
    }

    public int firstPeriod() {
        return firstPeriod;
    }

    /** The period after the last one. */
    public int endPeriod() {
        return endPeriod;
    }

    /** The holidays and the spells of the on/off drivers, in date order. Some may lie outside the calendar's periods. */
    public List<Event> events() {
        List<Event> events = drivers.ranges().isEmpty() ? holidays : allEvents;
        if (events == null) {
            events = Stream.concat(holidays.stream(), drivers.events())
                    .sorted(Comparator.comparing(Event::date).thenComparing(Event::name))
                    .toList();
            allEvents = events;
        }
        return events;
    }

    /** The number of the attribute that the period has in a class that applies to this axis. */
    public int attribute(AttributeClass kind, int period) {
        return attributesByClass[kind.ordinal()][period - firstPeriod];
    }

    public EventTable eventTable(EventScheme scheme) {
        return eventTables.computeIfAbsent(
                scheme,
                unused -> drivers.ranges().isEmpty()
                        ? new EventTable(this, scheme)
                        : shared.eventTable(scheme).with(drivers.events().toList(), axis));
    }

    /** Something that depends on this calendar alone. It is worked out once, and kept for as long as the calendar is. */
    public <T> T derived(Class<T> type, Function<DemandCalendar, T> derive) {
        return type.cast(derived.computeIfAbsent(type, unused -> derive.apply(this)));
    }
}
