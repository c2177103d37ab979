package dev.almanac.domain.forecast;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.SeriesKey;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A series with all that is known about it.
 *
 * @param calendar with the series' own holidays and drivers
 * @param groups its value in each key column and grouping, by the column's name
 * @param startLevel demand in an ordinary period, for a series that has none yet
 * @param like the series that it takes after while it is new
 */
public record Subject(
        SeriesKey key,
        DemandHistory history,
        DemandCalendar calendar,
        Map<String, String> groups,
        @Nullable Double startLevel,
        @Nullable Subject like) {

    /** A series of which nothing else is known. */
    public static Subject alone(DemandHistory history, DemandCalendar calendar) {
        return new Subject(SeriesKey.of(), history, calendar, Map.of(), null, null);
    }

    public Subject with(DemandHistory other) {
        return new Subject(key, other, calendar, groups, startLevel, like);
    }
}
