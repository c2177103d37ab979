package dev.almanac.application.runs;

import dev.almanac.application.store.Run;

/**
 * Port: has each {@link Step} of a run {@linkplain Runner#perform performed}, again if it fails or is cut off, and then
 * the steps that follow from it. It may lose or repeat any of them, since the store knows what is left to do.
 */
@FunctionalInterface
public interface RunQueue {

    /** Queues the steps that are {@linkplain Runner#due due}, unless it holds some of this run. */
    void wake(Run run);
}
