package dev.almanac.application.runs;

import dev.almanac.application.store.Run;
import dev.almanac.application.store.Store;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads from the store what is left to do of a data set's runs. */
record Agenda(Store store, String dataset) {

    /** The run whose turn it is. */
    Optional<Run> current() {
        return store.runs().list(dataset, Run.Status.UNFINISHED).stream().min(Comparator.comparing(Run::number));
    }

    /** The steps of a run that can be done now. One that has ended makes way for the next. */
    List<Step> due(long number) {
        Run run = current().orElse(null);
        if (run != null && run.number() <= number) {
            return run.number() == number ? missing(run) : List.of();
        }
        Step prune = new Step(dataset, number, Step.Phase.PRUNE, 0);
        return run != null && run.status() == Run.Status.QUEUED
                ? List.of(Step.of(run, Step.Phase.PREPARE, 0), prune)
                : List.of(prune);
    }

    /** What a step has made due. Each partition asks after its own commit, so the last one sees them all. */
    List<Step> after(Step done) {
        boolean othersAreLeft = done.phase() == Step.Phase.PLAN
                && store.runs()
                        .find(dataset, done.run())
                        .filter(run -> run.finishedAt() == null && run.seriesDone() < run.series())
                        .isPresent();
        return othersAreLeft || done.phase() == Step.Phase.PRUNE ? List.of() : due(done.run());
    }

    /** A queue may still hold steps from a data set of the same name that was deleted. */
    boolean hasReached(Run run, Step step) {
        return switch (step.phase()) {
            case PLAN -> run.series() > 0;
            case PUBLISH -> missing(run).contains(step);
            default -> true;
        };
    }

    private List<Step> missing(Run run) {
        Preparation preparation = Preparation.of(store, run).orElse(null);
        if (preparation == null) {
            return List.of(Step.of(run, Step.Phase.PREPARE, 0));
        }
        BitSet done = new BitSet();
        Mark.forEach(store, run, mark -> done.set(mark.partition()));
        List<Step> missing = IntStream.range(0, preparation.partitionCount())
                .filter(number -> !done.get(number))
                .mapToObj(number -> Step.of(run, Step.Phase.PLAN, number))
                .toList();
        return missing.isEmpty() ? List.of(Step.of(run, Step.Phase.PUBLISH, 0)) : missing;
    }
}
