package dev.almanac.application.archive;

import dev.almanac.application.store.Alert;
import dev.almanac.application.store.ApprovedOrder;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Dataset;
import dev.almanac.application.store.Decision;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Shelf;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;

/** Port: the file that holds a store's contents. */
public interface ArchiveFormat {
    /** Takes a data set, and then all that belongs to it, a chunk at a time. */
    interface Sink {
        void dataset(Dataset dataset);

        void blocks(Shelf shelf, List<Block> blocks);

        void run(Run run);

        void proposals(List<ProposedOrder> proposals);

        void alerts(List<Alert> alerts);

        void orders(List<ApprovedOrder> orders);

        void decisions(List<Decision> decisions);
    }

    /** Writes what the source gives to the sink. If the source fails, the file cannot pass for a whole one. */
    void write(OutputStream bytes, Consumer<Sink> source);

    /** Refuses a file that is no archive, is not whole, or has a newer format. */
    void read(String name, InputStream bytes, Sink sink);
}
