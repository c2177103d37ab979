package dev.almanac.application.runs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.Locks;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.planning.Planning;
import dev.almanac.application.store.Dataset;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Store;
import dev.almanac.application.table.Notes;
import dev.almanac.domain.input.Spelling;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Use cases: ask for a run, cancel it, and fire the schedules.
 *
 * @param mostWaiting runs of one data set that may wait for their turn
 */
public record RunRequests(Catalog catalog, RunQueue queue, int mostWaiting) {
    /** Who asks for the runs that a schedule fires. */
    public static final String SCHEDULE = "schedule";

    /** Queues a run. If the last one is just like it and has not started, that will see the same inputs and stands for both. */
    public Run request(String dataset, String by, @Nullable LocalDate asOf, boolean refit) {
        if (asOf != null) {
            DatasetSettings settings = catalog.settingsOf(dataset);
            Layout.find(catalog.store(), dataset)
                    .ifPresent(layout -> Planning.requireDayOfPlan(
                            asOf, layout.timeline(settings).nextDay()));
        }
        Run run = catalog.change(dataset, settings -> queued(dataset, by, asOf, refit)
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.BUSY,
                        dataset + " has " + Notes.count(mostWaiting, "run") + " waiting.",
                        "Wait for them, or cancel some.")));
        queue.wake(run);
        return run;
    }

    public Run get(String dataset, long number) {
        catalog.get(dataset);
        return catalog.store()
                .runs()
                .find(dataset, number)
                .orElseThrow(() -> Refusal.notFound(
                        dataset + " has no run " + number + ".",
                        "Only the latest runs are kept; see the setting keepRuns."));
    }

    /** Newest first. */
    public List<Run> list(String dataset) {
        catalog.get(dataset);
        return catalog.store().runs().list(dataset, Run.Status.ANY);
    }

    /** Nothing that the run has done will be seen. Its work stops at the end of the partitions under way. */
    public Run cancel(String dataset, long number) {
        catalog.get(dataset);
        Run cancelled = catalog.store().change(new Locks(dataset).runs(), () -> {
            Run run = get(dataset, number);
            if (Run.Status.UNFINISHED.contains(run.status())) {
                catalog.store().runs().put(run.ended(Run.Status.CANCELLED, catalog.now(), null));
            } else if (run.status() != Run.Status.CANCELLED) {
                throw Refusal.conflict(
                        "Run " + number + " has already " + Spelling.wordFor(run.status()) + ".", "Start another one.");
            }
            return get(dataset, number);
        });
        queue.wake(cancelled);
        return cancelled;
    }

    /**
     * Fires each schedule that is due, once however many times were missed, and wakes the queue for each run whose
     * turn it is, in case the queue has lost its steps or never got them. Any server may call it at any time.
     */
    public void tick() {
        Store store = catalog.store();
        for (Dataset listed : store.datasets().all()) {
            if (isDue(listed)) {
                store.inChange(listed.name(), () -> store.datasets()
                        .find(listed.name())
                        .filter(this::isDue)
                        .ifPresent(this::fire));
            }
            new Agenda(store, listed.name()).current().ifPresent(queue::wake);
        }
    }

    private boolean isDue(Dataset dataset) {
        return dataset.nextRunAt() != null && !dataset.nextRunAt().isAfter(catalog.now());
    }

    /** If the queue is full, the schedule stays due. */
    private void fire(Dataset dataset) {
        if (queued(dataset.name(), SCHEDULE, null, false).isPresent()) {
            Instant next = catalog.nextRun(new DatasetSettings(dataset.settings()));
            catalog.store().datasets().put(new Dataset(dataset.name(), dataset.settings(), dataset.createdAt(), next));
        }
    }

    private Optional<Run> queued(String dataset, String by, @Nullable LocalDate asOf, boolean refit) {
        List<Run> runs = catalog.store().runs().list(dataset, Run.Status.ANY);
        Optional<Run> last = runs.stream().findFirst();
        if (last.filter(run ->
                        run.status() == Run.Status.QUEUED && Objects.equals(run.asOf(), asOf) && run.refit() == refit)
                .isPresent()) {
            return last;
        }
        if (runs.stream().filter(run -> run.status() == Run.Status.QUEUED).count() >= mostWaiting) {
            return Optional.empty();
        }
        Run run = Run.queued(dataset, last.map(Run::number).orElse(0L) + 1, by, catalog.now(), asOf, refit);
        catalog.store().runs().put(run);
        return Optional.of(run);
    }
}
