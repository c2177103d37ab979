package dev.almanac.application.runs;

import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.inputs.InputUploads;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Shelf;
import dev.almanac.application.store.Store;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Forgets what nobody will read again. The last run that succeeded always stays, and so do all decisions. */
record Pruning(Store store, String dataset) {
    void prune() {
        int keep = store.datasets()
                .find(dataset)
                .map(found -> new DatasetSettings(found.settings()).keepRuns())
                .orElse(0);
        List<Run> runs = store.runs().list(dataset, Run.Status.ANY);
        Optional<Run> latest = store.runs().latest(dataset);
        for (int age = 0; age < runs.size(); age++) {
            Run run = runs.get(age);
            if (run.finishedAt() != null && !latest.equals(Optional.of(run))) {
                prune(run, age >= keep);
            }
        }
        store.inChange(dataset, () -> InputUploads.dropUnused(store, dataset));
    }

    /** Each partition is a change of its own, so that planners never wait long. The run's record goes last. */
    private void prune(Run run, boolean tooOld) {
        Shelves shelves = new Shelves(dataset);
        long number = run.number();
        boolean withResults = tooOld || run.status() != Run.Status.SUCCEEDED;
        // The lessons go last, so without them nothing is left to do.
        if (!withResults && store.blocks().count(shelves.learnt(number), Selection.ALL) == 0) {
            return;
        }
        // Readers tell by the snapshot whether what they have read was whole, so it goes first.
        if (withResults) {
            whileItLasts(run, () -> remove(Selection.ALL, shelves.snapshot(number)));
        }
        for (Selection range :
                Preparation.of(store, run).map(Preparation::partitions).orElse(List.of())) {
            whileItLasts(run, () -> {
                remove(range, shelves.states(number), shelves.newItems(number));
                if (withResults) {
                    remove(range, shelves.forecasts(number));
                    store.proposals().remove(dataset, number, range);
                    store.alerts().remove(dataset, number, range);
                }
            });
        }
        whileItLasts(run, () -> {
            remove(Selection.ALL, shelves.findings(number), shelves.learnt(number), shelves.partitions(number));
            if (withResults) {
                remove(Selection.ALL, shelves.summary(number), shelves.preparation(number));
            }
            if (tooOld) {
                store.runs().remove(dataset, number);
            }
        });
    }

    private void remove(Selection range, Shelf... shelves) {
        Stream.of(shelves).forEach(shelf -> store.blocks().remove(shelf, range));
    }

    /** The data set may have been deleted meanwhile, and another of its name may have a run of this number. */
    private void whileItLasts(Run run, Runnable removal) {
        store.inChange(dataset, () -> store.runs()
                .find(dataset, run.number())
                .filter(run::equals)
                .ifPresent(same -> removal.run()));
    }
}
