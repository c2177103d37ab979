package dev.almanac.application.store;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Port: what each run proposes, with at most one proposal for each key. */
public interface Proposals {
    /** The proposals of a run, narrowed by what is not null. */
    record Filter(
            String dataset,
            long run,
            ProposedOrder.@Nullable Status status,
            @Nullable String supplier) {}

    Optional<ProposedOrder> find(String dataset, String id);

    List<ProposedOrder> list(Filter filter, Selection selection);

    long count(Filter filter, Selection selection);

    void add(List<ProposedOrder> proposals);

    /** Replaces those of the same ids. */
    void update(List<ProposedOrder> proposals);

    void remove(String dataset, long run, Selection selection);
}
