package dev.almanac.application.dataset;

import dev.almanac.application.demand.Timeline;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Store;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.series.SeriesKey;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The shape and extent of a data set's demand. There is none until the first upload, which fixes the shape.
 *
 * @param revision goes up with each upload, of any table
 * @param locationPart which part of a key is the location; {@link #NO_LOCATION} if all series are sent together
 * @param grain what a stored row stands for
 * @param dates those that have rows, in order; for a month or quarter, its first day
 * @param seenUntil the day before which a run may have learnt from the demand, so that a change is a correction
 * @param cutAt the last revision that took demand away
 */
public record Layout(
        long revision,
        List<String> keyColumns,
        int locationPart,
        Grain grain,
        List<LocalDate> dates,
        long series,
        LocalDate seenUntil,
        long cutAt) {
    public static final int NO_LOCATION = -1;

    public Layout {
        keyColumns = List.copyOf(keyColumns);
        dates = dates.stream().distinct().sorted().toList();
    }

    public static Optional<Layout> find(Store store, String dataset) {
        return store.blocks()
                .find(new Shelves(dataset).layout(), Shelves.WHOLE)
                .map(bytes -> unpack(new Unpacker(bytes)));
    }

    public static Layout require(Store store, String dataset) {
        return find(store, dataset)
                .orElseThrow(() -> Refusal.conflict(dataset + " has no demand yet.", "Send demand first."));
    }

    public void save(Store store, String dataset) {
        store.blocks()
                .put(
                        new Shelves(dataset).layout(),
                        List.of(packInto(new Packer()).toBlock(Shelves.WHOLE)));
    }

    public LocalDate firstDate() {
        return dates.get(0);
    }

    public LocalDate lastDate() {
        return dates.get(dates.size() - 1);
    }

    /** Numbers the stored rows. No setting changes it. */
    public TimeAxis rowAxis() {
        return rowAxis(grain, firstDate());
    }

    public static TimeAxis rowAxis(Grain grain, LocalDate anyDate) {
        return switch (grain) {
            case DAY -> TimeAxis.days(Workdays.EVERY_DAY);
            case WEEK -> TimeAxis.weeksStarting(anyDate.getDayOfWeek(), Workdays.EVERY_DAY);
            case MONTH -> TimeAxis.months(Workdays.EVERY_DAY);
            case QUARTER -> TimeAxis.quarters(anyDate.getMonth(), Workdays.EVERY_DAY);
        };
    }

    /** The periods that the command line would make of the same rows. */
    public Timeline timeline(DatasetSettings settings) {
        return Timeline.ofRows(dates, grain, settings.demandOptions());
    }

    /** A key's location as a key of its own, which has no parts if there are no locations. */
    public SeriesKey locationOf(SeriesKey key) {
        return locationPart == NO_LOCATION
                ? Shelves.WHOLE
                : SeriesKey.of(key.values().get(locationPart));
    }

    /** The pattern that matches the series of a location, or all series for a key without parts. */
    public SeriesKey patternOf(SeriesKey location) {
        return new SeriesKey(IntStream.range(0, keyColumns.size())
                .mapToObj(part -> part == locationPart && !location.values().isEmpty()
                        ? location.values().get(0)
                        : "")
                .toList());
    }

    public Layout revised(List<LocalDate> newDates, long newSeries) {
        return new Layout(revision + 1, keyColumns, locationPart, grain, newDates, newSeries, seenUntil, cutAt);
    }

    /** Without the rows from a date on. */
    public Layout cutBefore(LocalDate date) {
        return new Layout(
                revision + 1,
                keyColumns,
                locationPart,
                grain,
                dates.stream().filter(date::isAfter).toList(),
                series,
                seenUntil,
                revision + 1);
    }

    public Layout seenBefore(LocalDate day) {
        return new Layout(
                revision,
                keyColumns,
                locationPart,
                grain,
                dates,
                series,
                day.isAfter(seenUntil) ? day : seenUntil,
                cutAt);
    }

    public Packer packInto(Packer out) {
        return out.count(revision)
                .list(keyColumns, out::text)
                .whole(locationPart)
                .text(grain.name())
                .list(dates, out::date)
                .count(series)
                .date(seenUntil)
                .count(cutAt);
    }

    public static Layout unpack(Unpacker in) {
        return new Layout(
                in.count(),
                in.list(in::text),
                (int) in.whole(),
                Grain.valueOf(in.text()),
                in.list(in::date),
                in.count(),
                in.date(),
                in.count());
    }
}
