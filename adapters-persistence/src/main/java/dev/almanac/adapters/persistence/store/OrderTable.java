package dev.almanac.adapters.persistence.store;

import dev.almanac.application.store.ApprovedOrder;
import dev.almanac.application.store.Orders;
import dev.almanac.application.store.Selection;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.StatelessSession;

@ApplicationScoped
@Transactional
class OrderTable implements Orders, PanacheRepositoryBase<OrderRow, OrderRow.Place> {
    private final StatelessSession session;

    OrderTable(StatelessSession session) {
        this.session = session;
    }

    @Override
    public Optional<ApprovedOrder> find(String dataset, String proposalId) {
        return Optional.ofNullable(session.get(OrderRow.class, new OrderRow.Place(dataset, proposalId)))
                .map(Rows.MAP::value);
    }

    @Override
    public List<ApprovedOrder> after(String dataset, long number, int limit) {
        return values(new Where(dataset)
                .and("number > ?", number)
                .list(this, "dataset, number", Selection.ALL.page(0, limit)));
    }

    @Override
    public List<ApprovedOrder> countedAt(String dataset, long revision, Selection selection) {
        // Nearly all are pending. Only an equality lets the index go on to narrow those by key.
        Stream<Where> parts = Stream.of(
                new Where(dataset).and("countedUntil = ?", ApprovedOrder.PENDING),
                new Where(dataset).and("countedUntil > ?", revision).and("countedUntil < ?", ApprovedOrder.PENDING));
        return parts.flatMap(part -> values(part.and(selection).list(this, "number", Selection.ALL)).stream())
                .sorted(Comparator.comparingLong(ApprovedOrder::number))
                .skip(selection.skip())
                .limit(selection.limit())
                .toList();
    }

    @Override
    public void add(List<ApprovedOrder> orders) {
        session.insertMultiple(orders.stream().map(Rows.MAP::row).toList());
    }

    @Override
    public void update(List<ApprovedOrder> orders) {
        session.updateMultiple(orders.stream().map(Rows.MAP::row).toList());
    }

    private static List<ApprovedOrder> values(List<OrderRow> rows) {
        return rows.stream().map(Rows.MAP::value).toList();
    }
}
