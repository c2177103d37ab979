package dev.almanac.application.store;

import java.util.List;
import java.util.Optional;

/** Port: the list of data sets. */
public interface Datasets {
    Optional<Dataset> find(String name);

    /** In the order of their names. */
    List<Dataset> all();

    /** Adds it, or replaces the one of that name. */
    void put(Dataset dataset);
}
