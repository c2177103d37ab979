package dev.almanac.application.runs;

import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Shelf;
import dev.almanac.application.store.Store;
import dev.almanac.domain.series.SeriesKey;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Says that a partition is done. It is stored in the same change as the partition's results.
 *
 * @param lastDecision the last that had been made when work on the partition began
 */
record Mark(int partition, long lastDecision, Tally tally) {

    static Optional<Mark> find(Store store, Run run, int partition) {
        return store.blocks().find(shelfOf(run), List.of(keyOf(partition))).stream()
                .map(Mark::of)
                .findFirst();
    }

    /** In an order that does not depend on when they were stored. */
    static void forEach(Store store, Run run, Consumer<Mark> taker) {
        store.blocks().inChunks(shelfOf(run), Selection.ALL, chunk -> chunk.forEach(block -> taker.accept(of(block))));
    }

    void saveFor(Store store, Run run) {
        store.blocks()
                .put(
                        shelfOf(run),
                        List.of(tally.packInto(new Packer().count(lastDecision)).toBlock(keyOf(partition))));
    }

    private static Mark of(Block block) {
        Unpacker in = new Unpacker(block.bytes());
        return new Mark(Integer.parseInt(block.key().values().get(0)), in.count(), Tally.unpack(in));
    }

    private static Shelf shelfOf(Run run) {
        return new Shelves(run.dataset()).partitions(run.number());
    }

    private static SeriesKey keyOf(int partition) {
        return SeriesKey.of(Integer.toString(partition));
    }
}
