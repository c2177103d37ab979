package dev.almanac.application.inputs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.forecasting.Horizons;
import dev.almanac.application.history.StoredDemand;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Store;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.series.SeriesKey;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A data set's inputs and settings at one moment. A run works from one, so that uploads need not wait for it. Only a
 * correction of past demand can show through, and the next run fits that series anew in any case.
 *
 * @param behind by location, the last date of those that have not sent the layout's last one
 */
public record Snapshot(
        String dataset,
        DatasetSettings settings,
        Layout layout,
        Map<SeriesKey, LocalDate> behind,
        List<InputVersion> inputs) {
    public static Snapshot now(Catalog catalog, String dataset) {
        Store store = catalog.store();
        DatasetSettings settings = catalog.settingsOf(dataset);
        Layout layout = Layout.require(store, dataset);
        return new Snapshot(
                dataset,
                settings,
                layout,
                StoredDemand.locationsBehind(store, dataset, layout),
                InputVersion.current(store, dataset));
    }

    /** The one that a run works from, once it has started. */
    public static Optional<Snapshot> of(Store store, Run run) {
        return store.blocks()
                .find(new Shelves(run.dataset()).snapshot(run.number()), Shelves.WHOLE)
                .map(Unpacker::new)
                .map(in -> new Snapshot(
                        run.dataset(),
                        new DatasetSettings(in.map(in::text, in::text)),
                        Layout.unpack(in),
                        in.map(in::key, in::date),
                        in.list(() -> InputVersion.unpack(in))));
    }

    public void saveFor(Store store, Run run) {
        Packer out = new Packer();
        layout.packInto(out.map(settings.given(), out::text, out::text))
                .map(behind, out::key, out::date)
                .list(inputs, version -> version.packInto(out));
        store.blocks().put(new Shelves(dataset).snapshot(run.number()), List.of(out.toBlock(Shelves.WHOLE)));
    }

    public Optional<InputVersion> input(InputKind kind) {
        return inputs.stream().filter(version -> version.kind() == kind).findFirst();
    }

    /** Nothing is forecast before there is a whole period. */
    public TimeAxis axis() {
        return layout.timeline(settings).axis();
    }

    public int horizon() {
        return Horizons.orDefault(settings.horizon().orElse(null), axis());
    }
}
