package dev.almanac.application.inputs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.forecasting.HolidaySource;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.history.StoredDemand;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Store;
import dev.almanac.domain.series.Attributes;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.KeyPatterns;
import dev.almanac.domain.series.NewItems;
import dev.almanac.domain.series.Series;
import dev.almanac.domain.series.SeriesKey;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes studies of a snapshot's series, some at a time or all at once, for the use cases that the command line has. */
public final class Studies {
    private final Store store;
    private final Snapshot snapshot;
    private final StoredDemand demand;
    private final StoredInputs inputs;
    private final HolidaySource holidays;
    private final Workers workers;
    private final DemandPanel frame;

    public Studies(Catalog catalog, Snapshot snapshot, Workers workers) {
        this.store = catalog.store();
        this.snapshot = snapshot;
        this.demand =
                new StoredDemand(store, snapshot.dataset(), snapshot.layout(), snapshot.settings(), snapshot.behind());
        this.inputs = new StoredInputs(store, snapshot);
        this.holidays = catalog.holidays();
        this.workers = workers;
        this.frame = demand.panel(List.of());
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public StoredDemand demand() {
        return demand;
    }

    public StoredInputs inputs() {
        return inputs;
    }

    public Workers workers() {
        return workers;
    }

    /** The panel's key columns and periods, without any series. */
    public DemandPanel frame() {
        return frame;
    }

    /** The whole histories of these series, and of those that they take after. */
    public Study of(List<SeriesKey> keys) {
        KeyPatterns<Attributes> own = inputs.attributesOf(keys);
        List<SeriesKey> liked = keys.stream()
                .flatMap(key -> own.matching(key).stream()
                        .map(Attributes::like)
                        .filter(Objects::nonNull)
                        .map(item -> frame.withItem(key, item)))
                .distinct()
                .toList();
        List<SeriesKey> all = Stream.concat(
                        keys.stream(),
                        store.blocks().byKey(new Shelves(snapshot.dataset()).series(), liked).keySet().stream())
                .distinct()
                .toList();
        List<Series> series = Selection.chunksOf(all)
                .flatMap(chunk -> demand.read(chunk, workers).stream())
                .toList();
        return study(demand.panel(series), all, liked.isEmpty() ? own : inputs.attributesOf(all));
    }

    /** The calendars, drivers and attributes of these series, for a caller that has their demand. */
    public Study withoutDemand(List<SeriesKey> keys) {
        return study(frame, keys, inputs.attributesOf(keys));
    }

    /** The series that have no demand yet, but whose attributes say how they start. */
    public List<SeriesKey> newItems() {
        KeyPatterns<Attributes> starting = inputs.attributesOfNewItems();
        if (starting.isEmpty()) {
            return List.of();
        }
        // Where a new item goes depends on the keys alone, so no history is read.
        DemandHistory sold = DemandHistory.of(frame.endPeriod() - 1, 1);
        return NewItems.addedTo(
                        demand.panel(demand.series(Selection.ALL).stream()
                                .map(one -> new Series(one.key(), sold))
                                .toList()),
                        starting)
                .series()
                .stream()
                .filter(series -> series.history().isEmpty())
                .map(Series::key)
                .toList();
    }

    private Study study(DemandPanel panel, List<SeriesKey> keys, KeyPatterns<Attributes> attributes) {
        return new Study(
                panel,
                snapshot.settings().region().orElse(null),
                inputs.driversOf(keys),
                attributes,
                holidays,
                workers,
                unheard -> {});
    }
}
