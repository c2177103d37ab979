package dev.almanac.adapters.persistence.store;

import dev.almanac.application.store.Alert;
import dev.almanac.application.store.Alerts;
import dev.almanac.application.store.Selection;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class AlertTable implements Alerts, PanacheRepositoryBase<AlertRow, AlertRow.Place> {
    private final StatelessSession session;

    AlertTable(StatelessSession session) {
        this.session = session;
    }

    @Override
    public List<Alert> list(String dataset, long run, @Nullable String kind, Selection selection) {
        return where(dataset, run, kind, selection).list(this, "cost desc, seriesKey, kind", selection).stream()
                .map(Rows.MAP::value)
                .toList();
    }

    @Override
    public long count(String dataset, long run, @Nullable String kind, Selection selection) {
        return where(dataset, run, kind, selection).count(this);
    }

    @Override
    public void add(List<Alert> alerts) {
        session.insertMultiple(alerts.stream().map(Rows.MAP::row).toList());
    }

    @Override
    public void remove(String dataset, long run, Selection selection) {
        where(dataset, run, null, selection).delete(this);
    }

    private static Where where(String dataset, long run, @Nullable String kind, Selection selection) {
        return new Where(dataset).and("run = ?", run).and("kind = ?", kind).and(selection);
    }
}
