package dev.almanac.application.runs;

import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.history.StoredSeries;
import dev.almanac.application.inputs.Snapshot;
import dev.almanac.application.inputs.Studies;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.planning.Planning;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Store;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.safety.SafetyRules;
import dev.almanac.domain.series.SeriesKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The phase that cuts a run into partitions, and keeps what the method has learnt unless that is out of date. */
final class Preparing {
    /** When more than this share of the series is new or corrected, what was learnt from all of them is out of date. */
    private static final double MOST_CHANGED = 0.2;

    private final Claim claim;
    private final Studies studies;
    private final Store store;
    private final Snapshot snapshot;
    private final Shelves shelves;
    private final List<SeriesKey> cuts = new ArrayList<>();
    private long series;
    private long changed;

    /** The last run that succeeded. */
    private record Earlier(Run run, Snapshot snapshot, Preparation preparation) {}

    Preparing(Claim claim, Studies studies) {
        this.claim = claim;
        this.studies = studies;
        this.store = claim.catalog().store();
        this.snapshot = studies.snapshot();
        this.shelves = new Shelves(snapshot.dataset());
    }

    void prepare(List<String> notes) {
        Run run = claim.run();
        Forecaster untaught = snapshot.settings().forecaster(claim.catalog().methods());
        new Planning(untaught, SafetyRules.NONE, run.asOf()).planner(studies.frame());
        Earlier earlier = store.runs()
                .latest(run.dataset())
                .map(last -> new Earlier(
                        last,
                        Snapshot.of(store, last).orElseThrow(),
                        Preparation.of(store, last).orElseThrow()))
                .filter(last -> last.snapshot().axis().equals(snapshot.axis()))
                .orElse(null);
        cut(earlier == null ? 0 : earlier.snapshot().layout().revision());
        List<SeriesKey> newItems = studies.newItems();
        List<String> driverNames = studies.inputs().driverNames();
        Optional<byte[]> learnt = Optional.ofNullable(earlier)
                .filter(last -> stillHolds(last, driverNames))
                .flatMap(last -> store.blocks().find(shelves.learnt(last.run().number()), Shelves.WHOLE))
                .filter(bytes -> untaught.withLessons(bytes, snapshot.axis()).isPresent());
        Preparation preparation = new Preparation(
                earlier == null ? 0 : earlier.run().number(),
                learnt.isEmpty(),
                earlier == null || learnt.isEmpty()
                        ? studies.frame().nextDay()
                        : earlier.preparation().learntOn(),
                driverNames,
                cuts.subList(0, Math.max(0, cuts.size() - 1)),
                series + newItems.size(),
                notes);
        claim.change(held -> {
            if (Preparation.of(store, run).isEmpty()) {
                store.blocks()
                        .put(
                                shelves.newItems(run.number()),
                                newItems.stream()
                                        .map(key -> new Packer().toBlock(key))
                                        .toList());
                learnt.ifPresent(lessons ->
                        store.blocks().put(shelves.learnt(run.number()), List.of(new Block(Shelves.WHOLE, lessons))));
                store.blocks().put(shelves.preparation(run.number()), List.of(preparation.toBlock()));
                store.runs().put(held.progressed(0, preparation.series()));
            }
            return held;
        });
    }

    private void cut(long seenRevision) {
        store.blocks().inChunks(shelves.series(), Selection.ALL, chunk -> {
            cuts.add(chunk.get(chunk.size() - 1).key());
            chunk.stream()
                    .map(StoredSeries::of)
                    .filter(one -> one.createdAt() <= snapshot.layout().revision())
                    .forEach(one -> {
                        series++;
                        changed += Math.max(one.createdAt(), one.correctedAt()) > seenRevision ? 1 : 0;
                    });
        });
    }

    private boolean stillHolds(Earlier earlier, List<String> driverNames) {
        Layout then = earlier.snapshot().layout();
        return !claim.run().refit()
                && changed <= MOST_CHANGED * series
                && snapshot.settings().fitsAlike(earlier.snapshot().settings())
                && snapshot.layout().firstDate().equals(then.firstDate())
                && snapshot.layout().cutAt() <= then.revision()
                && driverNames.equals(earlier.preparation().driverNames())
                && studies.frame()
                        .nextDay()
                        .isBefore(earlier.preparation()
                                .learntOn()
                                .plusDays(snapshot.settings().refitDays()));
    }
}
