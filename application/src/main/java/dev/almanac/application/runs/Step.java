package dev.almanac.application.runs;

import dev.almanac.application.store.Run;

/**
 * A piece of a run that any server can do, and do again.
 *
 * @param partition counts from 0; it is 0 in a phase that has only one step
 */
public record Step(String dataset, long run, Phase phase, int partition) {

    /** In the order in which a run goes through them. */
    public enum Phase {
        /** Takes a snapshot, cuts the keys into partitions, and lets the method learn. */
        PREPARE,
        /** Forecasts and plans one partition. */
        PLAN,
        PUBLISH,
        /** Follows a run that has ended in any way. */
        PRUNE
    }

    static Step of(Run run, Phase phase, int partition) {
        return new Step(run.dataset(), run.number(), phase, partition);
    }
}
