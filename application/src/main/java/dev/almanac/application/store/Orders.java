package dev.almanac.application.store;

import java.util.List;
import java.util.Optional;

/** Port: the approved orders. Lists are in the order of their numbers. */
public interface Orders {
    Optional<ApprovedOrder> find(String dataset, String proposalId);

    /** Those with a higher number. */
    List<ApprovedOrder> after(String dataset, long number, int limit);

    /** Those that are counted until a later revision than this one. */
    List<ApprovedOrder> countedAt(String dataset, long revision, Selection selection);

    void add(List<ApprovedOrder> orders);

    /** Replaces those of the same proposals. */
    void update(List<ApprovedOrder> orders);
}
