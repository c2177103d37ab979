package dev.almanac.domain.forecast;

/**
 * One pass of a method over the series. What it finds in separate parts of them adds up exactly, in any order, so
 * several machines can share it.
 */
public interface Survey {

    /** False for a series that it would pass over whatever its demand, which therefore need not be read. */
    default boolean mayNeed(Subject withoutDemand) {
        return true;
    }

    /** Threads call it side by side. */
    void visit(Subject series);

    /** Writes what it has found. It may still be asked to after the method has drawn its conclusions. */
    void save(StateWriter out);

    /** Adds what the same survey has found among other series. */
    void add(StateReader findings);
}
