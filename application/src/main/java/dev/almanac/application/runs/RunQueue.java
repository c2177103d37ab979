package dev.almanac.application.runs;

/** Port: gets {@link Runner#work} called soon, for one data set never twice at once, and again if it is cut off. */
@FunctionalInterface
public interface RunQueue {
    void wake(String dataset);
}
