package dev.almanac.application.runs;

/**
 * A piece of a run that any server can do, and do again.
 *
 * @param round which of the method's surveys it belongs to, from 0; it is 0 in other phases
 * @param part counts from 0; it is 0 in a phase that has only one step
 */
public record Step(String dataset, long run, Phase phase, int round, int part) {

    /** In the order in which a run goes through them. */
    public enum Phase {
        /** Takes a snapshot, and cuts the keys into partitions. */
        PREPARE,
        /** Lets the method learn until it is done, or needs another survey of all series. */
        LEARN,
        /** Does that survey for some partitions. */
        SURVEY,
        /** Forecasts and plans one partition. */
        PLAN,
        PUBLISH,
        /** Follows a run that has ended in any way. */
        PRUNE
    }

    /** The only step of its phase. */
    public Step(String dataset, long run, Phase phase) {
        this(dataset, run, phase, 0, 0);
    }

    boolean isBeside(Step other) {
        return run == other.run && phase == other.phase && round == other.round;
    }
}
