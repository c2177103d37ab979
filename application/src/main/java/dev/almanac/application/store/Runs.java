package dev.almanac.application.store;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Port: the runs of each data set. */
public interface Runs {
    Optional<Run> find(String dataset, long number);

    /** Those with one of the statuses, newest first. */
    List<Run> list(String dataset, Set<Run.Status> statuses);

    /** Adds it, or replaces the one of that number. */
    void put(Run run);

    void remove(String dataset, long number);

    /** The last that succeeded, which is the one that readers see. */
    default Optional<Run> latest(String dataset) {
        return list(dataset, Set.of(Run.Status.SUCCEEDED)).stream().findFirst();
    }
}
