package dev.almanac.application.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Port: the alerts of each run, with at most one of a kind for each key. */
public interface Alerts {
    /** Those of one kind, or of all: the dearest first, then by key and kind. */
    List<Alert> list(String dataset, long run, @Nullable String kind, Selection selection);

    long count(String dataset, long run, @Nullable String kind, Selection selection);

    void add(List<Alert> alerts);

    void remove(String dataset, long run, Selection selection);
}
