package dev.almanac.application.history;

import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Block;
import dev.almanac.domain.series.SeriesKey;

/**
 * A series that has demand, with the revisions that a run needs to know of.
 *
 * @param correctedAt the last revision that changed what a run may already have learnt from; 0 if none has
 */
public record StoredSeries(SeriesKey key, long createdAt, long correctedAt) {
    public static StoredSeries of(Block block) {
        Unpacker in = new Unpacker(block.bytes());
        return new StoredSeries(block.key(), in.count(), in.count());
    }

    Block toBlock() {
        return new Packer().count(createdAt).count(correctedAt).toBlock(key);
    }
}
