package dev.almanac.application.inputs;

import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.store.ApprovedOrder;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Store;
import dev.almanac.domain.series.SeriesKey;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells when the stock system's own figures hold an approved order, so that plans stop adding it. */
record Handover(Store store, String dataset) {
    /**
     * Marks the orders that are held from this revision on. It must be part of the change that made the revision.
     *
     * @param listed the proposals whose ids its open orders carry
     */
    void record(long revision, Set<String> listed) {
        Map<InputKind, InputVersion> inputs = InputVersion.current(store, dataset).stream()
                .collect(Collectors.toMap(InputVersion::kind, Function.identity()));
        InputVersion openOrders = inputs.get(InputKind.ORDERS);
        Selection.chunksOf(store.orders().countedAt(dataset, revision, Selection.ALL))
                .forEach(pending -> {
                    // A series' open orders stand in for its on_order, so where it has some, newer stock alone would
                    // lose the order.
                    Set<SeriesKey> withRows = openOrders == null
                            ? Set.of()
                            : store.blocks()
                                    .byKey(
                                            new Shelves(dataset).input(openOrders.revision()),
                                            pending.stream()
                                                    .map(ApprovedOrder::key)
                                                    .distinct()
                                                    .toList())
                                    .keySet();
                    store.orders()
                            .update(pending.stream()
                                    .filter(order -> listed.contains(order.proposalId())
                                            || (isNewer(inputs.get(InputKind.STOCK), order)
                                                    && (!withRows.contains(order.key()) || isNewer(openOrders, order))))
                                    .map(order -> order.with(order.acknowledgement(), revision))
                                    .toList());
                });
    }

    private static boolean isNewer(@Nullable InputVersion table, ApprovedOrder order) {
        return table != null && order.acknowledgement() != null && order.acknowledgement() <= table.lastDecision();
    }
}
