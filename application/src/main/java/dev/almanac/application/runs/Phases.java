package dev.almanac.application.runs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.demand.Timeline;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.history.DemandPulls;
import dev.almanac.application.inputs.Snapshot;
import dev.almanac.application.inputs.Studies;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Store;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What is done in each phase of a run. Whatever the store already holds of one is not done again. */
final class Phases {
    /** Each step takes one of the store's connections. On more cores than this, a step uses several. */
    private static final int MOST_STEPS = 16;

    /** Planners who never pause must not keep a run from ending. */
    private static final int MOST_OPEN_PASSES = 3;

    private final Catalog catalog;
    private final Store store;
    private final DemandPulls sources;
    private final Workers workers;

    /** By data set. What the method has learnt takes longer to read than a partition takes to plan. */
    private final Map<String, SoftReference<Setup>> setups = new HashMap<>();

    Phases(Catalog catalog, DemandPulls sources, Workers workers) {
        this.catalog = catalog;
        this.store = catalog.store();
        this.sources = sources;
        this.workers = workers;
    }

    /** One more than there are cores, since steps also wait for the store. */
    int stepsAtOnce() {
        return Math.min(MOST_STEPS, workers.threads()) + 1;
    }

    void prepare(Claim claim) {
        Run run = claim.change(held -> {
            Run started = held.started(catalog.now());
            store.runs().put(started);
            return started;
        });
        List<String> notes = new ArrayList<>();
        Snapshot snapshot = Snapshot.of(store, run).orElseGet(() -> {
            sources.pull(run.dataset(), notes::add);
            return claim.changeAlone(held -> Snapshot.of(store, run).orElseGet(() -> takeSnapshot(run)));
        });
        new Preparing(claim, new Studies(catalog, snapshot, workers)).prepare(notes);
    }

    void learn(Claim claim, int roundsDone) {
        learning(claim, workers).learn(roundsDone);
    }

    void survey(Claim claim, int round, int part) {
        learning(claim, shareOfCores(claim.run())).survey(round, part);
    }

    void plan(Claim claim, int partition) {
        new Partitions(claim, setupOf(claim.run())).doOnce(partition);
    }

    Run publish(Claim claim) {
        Setup setup = Setup.of(catalog, claim.run(), workers);
        Partitions partitions = new Partitions(claim, setup);
        // What planners decided meanwhile must be in the plan, or an order that they approved would be proposed again.
        // Most of that is caught up with before the data set is locked.
        int passes = 0;
        while (passes < MOST_OPEN_PASSES && partitions.redoOvertaken()) {
            passes++;
        }
        return claim.changeAlone(held -> {
            partitions.redoOvertaken();
            return new Publication(catalog, setup.studies, held).publish(partitions.tally(), setup.preparation);
        });
    }

    void prune(String dataset) {
        new Pruning(store, dataset).prune();
    }

    private Snapshot takeSnapshot(Run run) {
        Snapshot snapshot = Snapshot.now(catalog, run.dataset());
        Timeline timeline = snapshot.layout().timeline(snapshot.settings());
        snapshot.layout()
                .seenBefore(timeline.axis().firstDayOf(timeline.endPeriod()))
                .save(store, run.dataset());
        snapshot.saveFor(store, run);
        return snapshot;
    }

    private synchronized Setup setupOf(Run run) {
        SoftReference<Setup> kept = setups.get(run.dataset());
        Setup setup = kept == null ? null : kept.get();
        if (setup == null || !setup.run.isSameAs(run)) {
            setup = Setup.of(catalog, run, shareOfCores(run));
            setups.put(run.dataset(), new SoftReference<>(setup));
        }
        return setup;
    }

    private Learning learning(Claim claim, Workers share) {
        Run run = claim.run();
        return new Learning(
                claim,
                new Studies(catalog, Snapshot.of(store, run).orElseThrow(), share),
                Preparation.of(store, run).orElseThrow());
    }

    /** With one thread to a step, a run of few partitions would leave cores idle. */
    private Workers shareOfCores(Run run) {
        int sideBySide = (int) Math.min(MOST_STEPS, Math.max(1, run.series() / Selection.CHUNK));
        return new Workers((workers.threads() + sideBySide - 1) / sideBySide);
    }
}
