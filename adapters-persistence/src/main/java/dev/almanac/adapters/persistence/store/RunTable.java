package dev.almanac.adapters.persistence.store;

import dev.almanac.application.store.Run;
import dev.almanac.application.store.Runs;
import dev.almanac.application.store.Selection;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hibernate.StatelessSession;

@ApplicationScoped
@Transactional
class RunTable implements Runs, PanacheRepositoryBase<RunRow, RunRow.Place> {
    private final StatelessSession session;

    RunTable(StatelessSession session) {
        this.session = session;
    }

    @Override
    public Optional<Run> find(String dataset, long number) {
        return Optional.ofNullable(session.get(RunRow.class, new RunRow.Place(dataset, number)))
                .map(Rows.MAP::value);
    }

    @Override
    public List<Run> list(String dataset, Set<Run.Status> statuses) {
        return new Where(dataset)
                .and("status in ?", statuses).list(this, "number desc", Selection.ALL).stream()
                        .map(Rows.MAP::value)
                        .toList();
    }

    @Override
    public void put(Run run) {
        remove(run.dataset(), run.number());
        session.insert(Rows.MAP.row(run));
    }

    @Override
    public void remove(String dataset, long number) {
        new Where(dataset).and("number = ?", number).delete(this);
    }
}
