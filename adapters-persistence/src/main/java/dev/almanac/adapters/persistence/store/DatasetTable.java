package dev.almanac.adapters.persistence.store;

import dev.almanac.application.store.Dataset;
import dev.almanac.application.store.Datasets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.hibernate.StatelessSession;

@ApplicationScoped
@Transactional
class DatasetTable implements Datasets {
    private final StatelessSession session;

    DatasetTable(StatelessSession session) {
        this.session = session;
    }

    @Override
    public Optional<Dataset> find(String name) {
        return Optional.ofNullable(session.get(DatasetRow.class, name)).map(Rows.MAP::value);
    }

    @Override
    public List<Dataset> all() {
        return session.createSelectionQuery("from dataset order by name", DatasetRow.class).list().stream()
                .map(Rows.MAP::value)
                .toList();
    }

    @Override
    public void put(Dataset dataset) {
        delete(dataset.name());
        session.insert(Rows.MAP.row(dataset));
    }

    void delete(String name) {
        session.createMutationQuery("delete from dataset where name = ?1")
                .setParameter(1, name)
                .executeUpdate();
    }
}
