package dev.almanac.application.runs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.demand.Timeline;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.history.DemandPulls;
import dev.almanac.application.inputs.Snapshot;
import dev.almanac.application.inputs.Studies;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Store;
import dev.almanac.domain.input.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Use case: do a data set's runs, oldest first.
 *
 * @param ended hears of each run that this server has worked on to its end
 */
public record Runner(Catalog catalog, DemandPulls sources, Workers workers, Consumer<Run> ended) {
    private static final System.Logger LOG = System.getLogger(Runner.class.getName());

    /** A run that keeps failing at one place, or keeps taking the server down, must not do so for ever. */
    private static final int MOST_ATTEMPTS = 4;

    /**
     * Returns when no run is left, or soon after it is told to stop; a run then stays as it is, to go on later. It also
     * stays if this throws, which means that the caller should try again.
     */
    public void work(String dataset, BooleanSupplier stopping) {
        for (Optional<Run> next = takeUp(dataset);
                next.isPresent();
                next = stopping.getAsBoolean() ? Optional.empty() : takeUp(dataset)) {
            Claim claim = new Claim(catalog, next.get(), stopping);
            attempt(claim);
            Optional<Run> finished =
                    catalog.store().runs().find(dataset, claim.run().number()).filter(run -> run.finishedAt() != null);
            if (finished.isPresent()) {
                ended.accept(finished.get());
                new Pruning(catalog.store(), dataset).prune();
            }
        }
    }

    private Optional<Run> takeUp(String dataset) {
        Store store = catalog.store();
        return store.change(dataset, () -> {
            Optional<Run> oldest = store.runs().list(dataset, Run.Status.UNFINISHED).stream()
                    .min(Comparator.comparing(Run::number))
                    .map(run -> run.takenUp(catalog.now()));
            oldest.ifPresent(store.runs()::put);
            return oldest;
        });
    }

    private void attempt(Claim claim) {
        Run run = claim.run();
        try {
            if (run.attempts() > MOST_ATTEMPTS) {
                claim.fail("The run was cut off " + MOST_ATTEMPTS + " times at the same place. See the server's log.");
            } else {
                complete(claim);
            }
        } catch (Claim.Lost cancelledOrStopping) {
            LOG.log(System.Logger.Level.DEBUG, "Left run {0} of {1}", run.number(), run.dataset());
        } catch (BadInputException | Refusal refusal) {
            claim.fail(String.valueOf(refusal.getMessage()));
        } catch (OutOfMemoryError full) {
            claim.fail("The server ran out of memory. Grant more with JAVA_OPTS=-Xmx16g.");
        } catch (RuntimeException failure) {
            if (run.attempts() < MOST_ATTEMPTS) {
                throw failure;
            }
            LOG.log(System.Logger.Level.ERROR, "Run " + run.number() + " of " + run.dataset() + " failed", failure);
            claim.fail("The run failed unexpectedly; the server's log says why.");
        }
    }

    private void complete(Claim claim) {
        Store store = catalog.store();
        Run run = claim.run();
        List<String> notes = new ArrayList<>();
        Snapshot snapshot = Snapshot.of(store, run).orElseGet(() -> {
            sources.pull(run.dataset(), notes::add);
            return claim.change(() -> takeSnapshot(run));
        });
        Studies studies = new Studies(catalog, snapshot, workers);
        Preparation preparation =
                Preparation.of(store, run).orElseGet(() -> new Preparing(claim, studies).prepare(notes));
        Partitions partitions = new Partitions(claim, new Setup(catalog, run, studies, preparation));
        partitions.doMissing();
        // What planners decided meanwhile must be in the plan, or an order that they approved would be proposed again.
        // Most of that is caught up with before the data set is locked.
        partitions.redoOvertaken();
        claim.change(() -> {
            partitions.redoOvertaken();
            return new Publication(catalog, studies, run).publish(partitions.tally(), preparation);
        });
    }

    private Snapshot takeSnapshot(Run run) {
        Snapshot snapshot = Snapshot.now(catalog, run.dataset());
        Timeline timeline = snapshot.layout().timeline(snapshot.settings());
        snapshot.layout()
                .seenBefore(timeline.axis().firstDayOf(timeline.endPeriod()))
                .save(catalog.store(), run.dataset());
        snapshot.saveFor(catalog.store(), run);
        return snapshot;
    }
}
