package dev.almanac.application.runs;

import dev.almanac.application.dataset.Locks;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Store;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Stores a run's partitions, each in one change together with its {@link Mark}. */
final class Partitions {
    private final Claim claim;
    private final Setup setup;
    private final Store store;
    private final Run run;

    private record Worked(Mark mark, List<Partition.Outcome> outcomes) {

        <T> List<T> all(Function<Partition.Outcome, Stream<T>> part) {
            return outcomes.stream().flatMap(part).toList();
        }
    }

    Partitions(Claim claim, Setup setup) {
        this.claim = claim;
        this.setup = setup;
        this.store = setup.store;
        this.run = setup.run;
    }

    /** Partitions are written side by side, and wait for each other only to count their progress. */
    void doOnce(int number) {
        if (number >= setup.preparation.partitionCount()
                || Mark.find(store, run, number).isPresent()) {
            return;
        }
        Worked worked = work(number);
        store.inChange(new Locks(run.dataset()).partition(number), () -> {
            if (Mark.find(store, run, number).isEmpty()) {
                add(worked);
                claim.change(held -> {
                    store.runs()
                            .put(held.progressed(
                                    held.seriesDone() + worked.mark().tally().count(Tally.Sum.SERIES), held.series()));
                    return held;
                });
            }
        });
    }

    /**
     * Does those again that hold a series on which a planner has decided since.
     *
     * @param caughtUp what the last call returned, or 0
     * @return a decision up to which all are now in the plan
     */
    long redoOvertaken(long caughtUp) {
        long last = store.decisions().last(run.dataset());
        if (last > caughtUp) {
            Mark.forEach(store, run, mark -> {
                long seen = Math.max(caughtUp, mark.lastDecision());
                Selection range = setup.preparation.partition(mark.partition());
                if (seen < last
                        && !store.decisions()
                                .after(run.dataset(), seen, range.page(0, 1))
                                .isEmpty()) {
                    replace(work(mark.partition()), range);
                }
            });
        }
        return last;
    }

    Tally tally() {
        Tally all = new Tally();
        Mark.forEach(store, run, mark -> all.add(mark.tally()));
        return all;
    }

    private Worked work(int number) {
        claim.check();
        long lastDecision = store.decisions().last(run.dataset());
        long previous = setup.preparation.previousRun();
        List<Partition.Outcome> outcomes = new Partition(
                        setup, setup.preparation.partition(number), run.number() + "-" + (number + 1) + "-")
                .scoring(previous)
                .work(
                        setup.preparation.refitsAll()
                                ? null
                                : store.runs().find(run.dataset(), previous).orElse(null));
        Tally tally = new Tally();
        outcomes.forEach(outcome -> tally.add(outcome.tally));
        return new Worked(new Mark(number, lastDecision, tally), outcomes);
    }

    /** A server that was taken for dead may come back with results that know of fewer decisions than the stored ones. */
    private void replace(Worked worked, Selection range) {
        claim.change(held -> {
            if (Mark.find(store, run, worked.mark().partition()).orElseThrow().lastDecision()
                    < worked.mark().lastDecision()) {
                store.blocks().remove(setup.shelves.states(run.number()), range);
                store.blocks().remove(setup.shelves.forecasts(run.number()), range);
                store.proposals().remove(run.dataset(), run.number(), range);
                store.alerts().remove(run.dataset(), run.number(), range);
                add(worked);
            }
            return held;
        });
    }

    private void add(Worked worked) {
        store.blocks().put(setup.shelves.states(run.number()), worked.all(outcome -> Stream.ofNullable(outcome.state)));
        store.blocks()
                .put(setup.shelves.forecasts(run.number()), worked.all(outcome -> Stream.ofNullable(outcome.forecast)));
        store.proposals().add(worked.all(outcome -> Stream.ofNullable(outcome.proposal)));
        store.alerts().add(worked.all(outcome -> outcome.alerts.stream()));
        worked.mark().saveFor(store, run);
    }
}
