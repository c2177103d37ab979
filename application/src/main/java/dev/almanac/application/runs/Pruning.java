package dev.almanac.application.runs;

import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.inputs.InputUploads;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Shelf;
import dev.almanac.application.store.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

    /** Each shelf is a change of its own, so that planners never wait long. The run's record goes last. */
    private void prune(Run run, boolean tooOld) {
        Shelves shelves = new Shelves(dataset);
        long number = run.number();
        List<Shelf> unused = new ArrayList<>(List.of(
                shelves.states(number), shelves.learnt(number), shelves.partitions(number), shelves.newItems(number)));
        if (tooOld || run.status() != Run.Status.SUCCEEDED) {
            unused.addAll(List.of(
                    shelves.forecasts(number),
                    shelves.summary(number),
                    shelves.preparation(number),
                    shelves.snapshot(number)));
            whileItLasts(run, () -> store.proposals().remove(dataset, number, Selection.ALL));
            whileItLasts(run, () -> store.alerts().remove(dataset, number, Selection.ALL));
        }
        unused.stream()
                .filter(shelf ->
                        !store.blocks().list(shelf, Selection.ALL.page(0, 1)).isEmpty())
                .forEach(shelf -> whileItLasts(run, () -> store.blocks().remove(shelf, Selection.ALL)));
        if (tooOld) {
            whileItLasts(run, () -> store.runs().remove(dataset, number));
        }
    }

    /** The data set may have been deleted meanwhile, and another of its name may have a run of this number. */
    private void whileItLasts(Run run, Runnable removal) {
        store.inChange(dataset, () -> store.runs()
                .find(dataset, run.number())
                .filter(run::equals)
                .ifPresent(same -> removal.run()));
    }
}
