package dev.almanac.domain.calendar;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * All that is known ahead of time about a run of periods, past and future. It is built once and shared between series
 * and threads. Asking about a period outside the run is an error.
 */
public final class DemandCalendar {
    private final TimeAxis axis;
    private final int firstPeriod;
    private final int endPeriod;
    private final List<Event> events;
    private final byte[][] attributesByClass;
    private final Map<EventScheme, EventTable> eventTables = new ConcurrentHashMap<>();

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
        this.events = events.events();
        this.attributesByClass = new byte[AttributeClass.values().length][endPeriod - firstPeriod];
        for (AttributeClass kind : AttributeClass.values()) {
            for (int period = firstPeriod; period < endPeriod; period++) {
                attributesByClass[kind.ordinal()][period - firstPeriod] = (byte) kind.attributeOf(axis, period);
            }
        }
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

    /** In date order. Some may lie outside the calendar's periods. */
    public List<Event> events() {
        return events;
    }

    /** The number of the attribute that the period has in a class that applies to this axis. */
    public int attribute(AttributeClass kind, int period) {
        return attributesByClass[kind.ordinal()][period - firstPeriod];
    }

    public EventTable eventTable(EventScheme scheme) {
        return eventTables.computeIfAbsent(scheme, unused -> new EventTable(this, scheme));
    }
}
