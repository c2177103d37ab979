package dev.almanac.application.store.memory;

import dev.almanac.application.store.ApprovedOrder;
import dev.almanac.application.store.Orders;
import dev.almanac.application.store.Selection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

final class MemoryOrders implements Orders {
    final SortedRows<String, String, ApprovedOrder> rows;

    MemoryOrders(Journal journal) {
        rows = new SortedRows<>(journal, Function.identity(), ApprovedOrder::proposalId);
    }

    @Override
    public Optional<ApprovedOrder> find(String dataset, String proposalId) {
        return rows.find(dataset, proposalId);
    }

    @Override
    public List<ApprovedOrder> after(String dataset, long number, int limit) {
        return list(dataset, order -> order.number() > number, Selection.ALL.page(0, limit));
    }

    @Override
    public List<ApprovedOrder> countedAt(String dataset, long revision, Selection selection) {
        return list(dataset, order -> order.countedUntil() > revision && selection.holds(order.key()), selection);
    }

    @Override
    public void add(List<ApprovedOrder> orders) {
        rows.put(orders, ApprovedOrder::dataset);
    }

    @Override
    public void update(List<ApprovedOrder> orders) {
        add(orders);
    }

    private List<ApprovedOrder> list(String dataset, Predicate<ApprovedOrder> which, Selection page) {
        return rows.read(
                dataset,
                orders -> SortedRows.page(
                        orders.values().stream().filter(which).sorted(Comparator.comparing(ApprovedOrder::number)),
                        page));
    }
}
