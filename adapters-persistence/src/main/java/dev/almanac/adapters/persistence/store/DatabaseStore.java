package dev.almanac.adapters.persistence.store;

import dev.almanac.application.store.Alerts;
import dev.almanac.application.store.Blocks;
import dev.almanac.application.store.Datasets;
import dev.almanac.application.store.Decisions;
import dev.almanac.application.store.Orders;
import dev.almanac.application.store.Proposals;
import dev.almanac.application.store.Runs;
import dev.almanac.application.store.Store;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Typed;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The store in H2 or PostgreSQL. */
@ApplicationScoped
@Typed(DatabaseStore.class)
public class DatabaseStore implements Store {
    @Inject
    ChangeLocks locks;

    @Inject
    DatasetTable datasets;

    @Inject
    BlockTable blocks;

    @Inject
    RunTable runs;

    @Inject
    ProposalTable proposals;

    @Inject
    AlertTable alerts;

    @Inject
    OrderTable orders;

    @Inject
    DecisionTable decisions;

    @Override
    public Datasets datasets() {
        return datasets;
    }

    @Override
    public Blocks blocks() {
        return blocks;
    }

    @Override
    public Runs runs() {
        return runs;
    }

    @Override
    public Proposals proposals() {
        return proposals;
    }

    @Override
    public Alerts alerts() {
        return alerts;
    }

    @Override
    public Orders orders() {
        return orders;
    }

    @Override
    public Decisions decisions() {
        return decisions;
    }

    @Override
    @Transactional
    public <T> T change(String name, Supplier<T> work) {
        locks.take(name);
        return work.get();
    }

    @Override
    public void delete(String dataset) {
        inChange(dataset, () -> {
            datasets.delete(dataset);
            Stream.<PanacheRepositoryBase<?, ?>>of(blocks, runs, proposals, alerts, orders, decisions)
                    .forEach(new Where(dataset)::delete);
        });
    }
}
