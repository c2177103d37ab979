package dev.almanac.application.forecasting;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Drivers;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.series.Attributes;
import dev.almanac.domain.series.Series;
import dev.almanac.domain.series.SeriesKey;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts each series of a study together with its calendar, drivers and attributes. Threads can share it. */
public final class Subjects {

    private final Study study;
    private final int horizon;
    private final DemandCalendar common;
    private final Map<Region, DemandCalendar> regional = new HashMap<>();

    Subjects(Study study, int horizon) {
        this.study = study;
        this.horizon = horizon;
        this.common = study.calendar(horizon);
    }

    public Subject of(Series series) {
        Attributes attributes = study.attributesOf(series.key());
        Subject like = Optional.ofNullable(attributes.like())
                .flatMap(item -> study.panel().find(study.panel().withItem(series.key(), item)))
                .map(other -> new Series(
                        other.key(), other.history().before(series.history().endPeriod())))
                .map(other -> of(other, study.attributesOf(other.key()), null))
                .orElse(null);
        return of(series, attributes, like);
    }

    private Subject of(Series series, Attributes attributes, @Nullable Subject like) {
        return new Subject(
                series.key(),
                series.history(),
                calendarOf(series.key(), attributes),
                // A sole key column would only make a group of each series.
                series.key().values().size() == 1 ? attributes.groupings() : study.groupsOf(series.key(), attributes),
                attributes.startLevel(),
                like);
    }

    private DemandCalendar calendarOf(SeriesKey key, Attributes attributes) {
        DemandCalendar holidays = attributes.calendar() == null ? common : calendarOf(attributes.calendar());
        return holidays.with(new Drivers(study.drivers().matching(key)));
    }

    private synchronized DemandCalendar calendarOf(Region region) {
        return regional.computeIfAbsent(region, unused -> study.calendar(region, horizon));
    }
}
