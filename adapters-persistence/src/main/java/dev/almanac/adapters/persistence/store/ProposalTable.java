package dev.almanac.adapters.persistence.store;

import dev.almanac.application.store.Proposals;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.store.Selection;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.hibernate.StatelessSession;

@ApplicationScoped
@Transactional
class ProposalTable implements Proposals, PanacheRepositoryBase<ProposalRow, ProposalRow.Place> {
    private final StatelessSession session;

    ProposalTable(StatelessSession session) {
        this.session = session;
    }

    @Override
    public Optional<ProposedOrder> find(String dataset, String id) {
        return Optional.ofNullable(session.get(ProposalRow.class, new ProposalRow.Place(dataset, id)))
                .map(Rows.MAP::value);
    }

    @Override
    public List<ProposedOrder> list(Filter filter, Selection selection) {
        return where(filter, selection).list(this, "dataset, run, seriesKey", selection).stream()
                .map(Rows.MAP::value)
                .toList();
    }

    @Override
    public long count(Filter filter, Selection selection) {
        return where(filter, selection).count(this);
    }

    @Override
    public void add(List<ProposedOrder> proposals) {
        session.insertMultiple(proposals.stream().map(Rows.MAP::row).toList());
    }

    @Override
    public void update(List<ProposedOrder> proposals) {
        session.updateMultiple(proposals.stream().map(Rows.MAP::row).toList());
    }

    @Override
    public void remove(String dataset, long run, Selection selection) {
        where(new Filter(dataset, run, null, null), selection).delete(this);
    }

    private static Where where(Filter filter, Selection selection) {
        return new Where(filter.dataset())
                .and("run = ?", filter.run())
                .and("status = ?", filter.status())
                .and("supplier = ?", filter.supplier())
                .and(selection);
    }
}
