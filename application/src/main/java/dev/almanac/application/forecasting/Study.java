package dev.almanac.application.forecasting;

import dev.almanac.application.table.Notes;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.calendar.EventCalendar;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.Sweep;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.series.Attributes;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.KeyPatterns;
import dev.almanac.domain.series.NewItems;
import dev.almanac.domain.series.SeriesKey;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Demand, what else is known about it, and the means to work on it: where every use case that forecasts starts.
 *
 * @param region whose holidays apply to the series that name no calendar of their own, if any do
 */
public record Study(
        DemandPanel panel,
        @Nullable Region region,
        KeyPatterns<Driver> drivers,
        KeyPatterns<Attributes> attributes,
        HolidaySource holidays,
        Workers workers,
        Notes notes) {

    /** A study without drivers or attributes. */
    public Study(DemandPanel panel, @Nullable Region region, HolidaySource holidays, Workers workers, Notes notes) {
        this(panel, region, KeyPatterns.none(), KeyPatterns.none(), holidays, workers, notes);
    }

    /**
     * The study with these drivers and attributes, and with the new items that the attributes name. The notes hear of
     * whatever in them will have no effect.
     */
    public Study with(KeyPatterns<Driver> givenDrivers, KeyPatterns<Attributes> givenAttributes) {
        DemandPanel all = NewItems.addedTo(panel, givenAttributes);
        int added = all.series().size() - panel.series().size();
        if (added > 0) {
            notes.add("Added from the attributes: " + Notes.count(added, "new series") + " without demand.");
        }
        Study study = new Study(all, region, givenDrivers, givenAttributes, holidays, workers, notes);
        new LooseEnds(study).report();
        return study;
    }

    /** The study as it stood before the period. Drivers are plans, so they were known then too. */
    public Study before(int period) {
        return new Study(panel.before(period), region, drivers, attributes, holidays, workers, notes);
    }

    /** Lets the forecaster learn from all series, to forecast up to {@code horizon} periods past the study's end. */
    public Outlook outlook(Forecaster forecaster, int horizon) {
        UnusedDrivers.report(forecaster, this);
        Subjects subjects = subjects(horizon);
        AtomicInteger passes = new AtomicInteger();
        Sweep sweep = visit -> {
            workers.progress().begin("Learning, pass " + passes.incrementAndGet());
            workers.forEach(panel.series(), series -> visit.accept(subjects.of(series)));
        };
        Forecaster taught = forecaster.afterSeeing(sweep);
        workers.progress().begin("Forecasting");
        return new Outlook(taught, subjects);
    }

    /** The series as methods take them, with calendars that reach {@code horizon} periods past the study's end. */
    public Subjects subjects(int horizon) {
        return new Subjects(this, horizon);
    }

    public Attributes attributesOf(SeriesKey key) {
        List<Attributes> matching = attributes.matching(key);
        return matching.isEmpty()
                ? Attributes.NONE
                : matching.stream().reduce(Attributes::overriddenBy).orElseThrow();
    }

    /** A series' value in each key column and grouping, by the column's name. */
    public Map<String, String> groupsOf(SeriesKey key) {
        return groupsOf(key, attributesOf(key));
    }

    Map<String, String> groupsOf(SeriesKey key, Attributes own) {
        Map<String, String> groups = new TreeMap<>(own.groupings());
        for (int part = 0; part < key.values().size(); part++) {
            groups.put(panel.keyColumns().get(part), key.values().get(part));
        }
        return groups;
    }

    /** The common calendar of the history and the {@code horizon} periods after it, without any drivers. */
    public DemandCalendar calendar(int horizon) {
        return calendar(region, horizon);
    }

    DemandCalendar calendar(@Nullable Region place, int horizon) {
        TimeAxis axis = panel.axis();
        int end = panel.endPeriod() + horizon;
        // A window reaches over the turn of the year, so the years on either side count too.
        EventCalendar events = place == null
                ? EventCalendar.NONE
                : holidays.holidays(
                                place,
                                axis.firstDayOf(panel.firstPeriod()).getYear() - 1,
                                axis.firstDayOf(end).getYear() + 1)
                        .observedIn(place);
        return new DemandCalendar(axis, panel.firstPeriod(), end, events);
    }
}
