package dev.almanac.domain.forecast;

import java.util.function.Consumer;

/** A way to pass over all series, as often as a method needs to learn what they share. */
@FunctionalInterface
public interface Sweep {

    /** Visits each series once, in any order and on any threads, and returns when all have been visited. */
    void over(Consumer<Subject> visit);
}
