package dev.almanac.application.archive;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Locks;
import dev.almanac.application.store.Alert;
import dev.almanac.application.store.ApprovedOrder;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Dataset;
import dev.almanac.application.store.Decision;
import dev.almanac.application.store.Proposals;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Shelf;
import dev.almanac.application.store.Store;
import dev.almanac.domain.input.BadInputException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Use cases: export and import. Both return the names of the data sets. */
public record Archives(Store store, ArchiveFormat format) {
    /** No data set has this name. */
    private static final String WHOLE_IMPORT = "*";

    /** Each data set is written as it stood at one moment: changes to it wait meanwhile. */
    public List<String> export(OutputStream bytes) {
        List<String> names = new ArrayList<>();
        format.write(bytes, sink -> store.datasets()
                .all()
                .forEach(listed -> store.inChange(
                        listed.name(),
                        () -> store.datasets().find(listed.name()).ifPresent(dataset -> {
                            store.inChange(new Locks(dataset.name()).runs(), () -> export(dataset, sink));
                            names.add(dataset.name());
                        }))));
        return names;
    }

    /** All of the archive or none of it. The store must not have a data set of any of its names. */
    public List<String> restore(String name, InputStream bytes) {
        Restoring sink = new Restoring();
        store.inChange(WHOLE_IMPORT, () -> format.read(name, bytes, sink));
        return sink.names;
    }

    private void export(Dataset dataset, ArchiveFormat.Sink sink) {
        String name = dataset.name();
        sink.dataset(dataset);
        store.blocks().shelves(name).forEach(shelf -> store.blocks()
                .inChunks(shelf, Selection.ALL, chunk -> sink.blocks(shelf, chunk)));
        for (Run run : store.runs().list(name, Run.Status.ANY)) {
            sink.run(run);
            Proposals.Filter all = new Proposals.Filter(name, run.number(), null, null);
            Selection.ALL.inChunks(chunk -> store.proposals().list(all, chunk), ProposedOrder::key, sink::proposals);
            Selection.ALL.inPages(page -> store.alerts().list(name, run.number(), null, page), sink::alerts);
        }
        Selection.afterNumber(
                0, number -> store.orders().after(name, number, Selection.CHUNK), ApprovedOrder::number, sink::orders);
        Selection.afterNumber(
                0,
                number -> store.decisions().after(name, number, Selection.ALL.page(0, Selection.CHUNK)),
                Decision::number,
                sink::decisions);
    }

    private final class Restoring implements ArchiveFormat.Sink {
        private final List<String> names = new ArrayList<>();

        @Override
        public void dataset(Dataset dataset) {
            Catalog.checkName(dataset.name());
            store.inChange(dataset.name(), () -> {
                if (store.datasets().find(dataset.name()).isPresent()) {
                    throw new BadInputException(
                            "The store already has the data set " + dataset.name() + ".",
                            "Delete it first, or import into an empty store.");
                }
                store.datasets().put(dataset);
            });
            names.add(dataset.name());
        }

        @Override
        public void blocks(Shelf shelf, List<Block> blocks) {
            store.blocks().put(shelf, blocks);
        }

        @Override
        public void run(Run run) {
            store.runs().put(run);
        }

        @Override
        public void proposals(List<ProposedOrder> proposals) {
            store.proposals().add(proposals);
        }

        @Override
        public void alerts(List<Alert> alerts) {
            store.alerts().add(alerts);
        }

        @Override
        public void orders(List<ApprovedOrder> orders) {
            store.orders().add(orders);
        }

        @Override
        public void decisions(List<Decision> decisions) {
            store.decisions().add(decisions);
        }
    }
}
