package dev.almanac.application.runs;

import dev.almanac.application.dataset.Locks;
import dev.almanac.application.store.Decision;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Store;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Stores a run's partitions, each in one change together with its {@link Mark}. */
final class Partitions {
    /** These actions change neither a forecast nor what is on order. */
    private static final Set<String> WITHOUT_BEARING = Set.of("change", "reject", "acknowledge");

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
        // The queue may hold a step of a larger data set of this name, which was deleted.
        if (number >= setup.preparation.partitionCount()) {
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

    /** Does those again in which a decision has changed a plan since, and tells whether there were any. */
    boolean redoOvertaken() {
        long[] seen = new long[setup.preparation.partitionCount()];
        Mark.forEach(store, run, mark -> seen[mark.partition()] = mark.lastDecision());
        BitSet overtaken = new BitSet();
        Selection.afterNumber(
                LongStream.of(seen).min().orElseThrow(),
                number -> store.decisions().after(run.dataset(), number, Selection.ALL.page(0, Selection.CHUNK)),
                Decision::number,
                decisions -> decisions.stream()
                        .filter(decision -> !WITHOUT_BEARING.contains(decision.action()))
                        .forEach(decision -> {
                            int number = setup.preparation.partitionOf(decision.key());
                            if (decision.number() > seen[number]) {
                                overtaken.set(number);
                            }
                        }));
        overtaken.stream().forEach(number -> replace(work(number), setup.preparation.partition(number)));
        return !overtaken.isEmpty();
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
