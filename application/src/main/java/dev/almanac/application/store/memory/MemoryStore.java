package dev.almanac.application.store.memory;

import dev.almanac.application.store.Alerts;
import dev.almanac.application.store.Blocks;
import dev.almanac.application.store.Datasets;
import dev.almanac.application.store.Decisions;
import dev.almanac.application.store.Orders;
import dev.almanac.application.store.Proposals;
import dev.almanac.application.store.Runs;
import dev.almanac.application.store.Store;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Serves one call or change at a time, and forgets everything when the process ends. */
public final class MemoryStore implements Store {
    private final Journal journal = new Journal();
    private final MemoryDatasets datasets = new MemoryDatasets(journal);
    private final MemoryBlocks blocks = new MemoryBlocks(journal);
    private final MemoryRuns runs = new MemoryRuns(journal);
    private final MemoryProposals proposals = new MemoryProposals(journal);
    private final MemoryAlerts alerts = new MemoryAlerts(journal);
    private final MemoryOrders orders = new MemoryOrders(journal);
    private final MemoryDecisions decisions = new MemoryDecisions(journal);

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
    public <T> T change(String name, Supplier<T> work) {
        return journal.atomically(work);
    }

    @Override
    public void delete(String dataset) {
        inChange(dataset, () -> {
            datasets.delete(dataset);
            Stream.of(blocks.rows, runs.rows, proposals.rows, alerts.rows, orders.rows, decisions.rows)
                    .forEach(rows -> rows.delete(dataset));
        });
    }
}
