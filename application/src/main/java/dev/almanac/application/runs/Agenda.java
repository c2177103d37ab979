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
        Step prune = new Step(dataset, number, Step.Phase.PRUNE);
        return run != null && run.status() == Run.Status.QUEUED
                ? List.of(new Step(dataset, run.number(), Step.Phase.PREPARE), prune)
                : List.of(prune);
    }

    /** What a step has made due. Each asks after its own commit, so the last of a phase sees that all are done. */
    List<Step> after(Step done) {
        // Progress is quicker to read than the marks of all partitions.
        boolean othersAreLeft = done.phase() == Step.Phase.PLAN
                && store.runs()
                        .find(dataset, done.run())
                        .filter(run -> run.finishedAt() == null && run.seriesDone() < run.series())
                        .isPresent();
        return othersAreLeft
                ? List.of()
                : due(done.run()).stream().filter(next -> !next.isBeside(done)).toList();
    }

    /** A queue may repeat an old step, or hold some from a data set of the same name that was deleted. */
    boolean isDue(Run run, Step step) {
        return run.number() == step.run()
                && (step.phase() == Step.Phase.PLAN
                        ? Learning.isOver(store, run)
                                && Mark.find(store, run, step.part()).isEmpty()
                        : missing(run).contains(step));
    }

    private List<Step> missing(Run run) {
        Preparation preparation = Preparation.of(store, run).orElse(null);
        if (preparation == null) {
            return List.of(new Step(dataset, run.number(), Step.Phase.PREPARE));
        }
        return Learning.isOver(store, run)
                ? toPlan(run, preparation)
                : toLearn(run, new Findings(store, run, preparation));
    }

    private List<Step> toLearn(Run run, Findings findings) {
        int rounds = findings.rounds();
        List<Step> missing = IntStream.range(0, rounds == 0 ? 0 : findings.parts())
                .filter(part -> !findings.has(rounds - 1, part))
                .mapToObj(part -> new Step(dataset, run.number(), Step.Phase.SURVEY, rounds - 1, part))
                .toList();
        return missing.isEmpty() ? List.of(new Step(dataset, run.number(), Step.Phase.LEARN, rounds, 0)) : missing;
    }

    private List<Step> toPlan(Run run, Preparation preparation) {
        BitSet done = new BitSet();
        Mark.forEach(store, run, mark -> done.set(mark.partition()));
        List<Step> missing = IntStream.range(0, preparation.partitionCount())
                .filter(number -> !done.get(number))
                .mapToObj(number -> new Step(dataset, run.number(), Step.Phase.PLAN, 0, number))
                .toList();
        return missing.isEmpty() ? List.of(new Step(dataset, run.number(), Step.Phase.PUBLISH)) : missing;
    }
}
