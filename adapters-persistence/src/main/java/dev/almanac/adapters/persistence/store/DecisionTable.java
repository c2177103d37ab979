package dev.almanac.adapters.persistence.store;

import dev.almanac.application.store.Decision;
import dev.almanac.application.store.Decisions;
import dev.almanac.application.store.Selection;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.hibernate.StatelessSession;

@ApplicationScoped
@Transactional
class DecisionTable implements Decisions, PanacheRepositoryBase<DecisionRow, DecisionRow.Place> {
    private final StatelessSession session;

    DecisionTable(StatelessSession session) {
        this.session = session;
    }

    @Override
    public long last(String dataset) {
        return new Where(dataset)
                .list(this, "dataset desc, number desc", Selection.ALL.page(0, 1)).stream()
                        .mapToLong(row -> row.number)
                        .sum();
    }

    @Override
    public List<Decision> after(String dataset, long number, Selection selection) {
        return new Where(dataset)
                .and("number > ?", number).and(selection).list(this, "dataset, number", selection).stream()
                        .map(Rows.MAP::value)
                        .toList();
    }

    @Override
    public long count(String dataset, Selection selection) {
        return new Where(dataset).and(selection).count(this);
    }

    @Override
    public void add(List<Decision> decisions) {
        session.insertMultiple(decisions.stream().map(Rows.MAP::row).toList());
    }
}
