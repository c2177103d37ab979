package dev.almanac.application.store;

import dev.almanac.domain.series.SeriesKey;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Port: the bulk of the data, which is demand, other inputs, forecasts and models. */
public interface Blocks {
    List<Block> list(Shelf shelf, Selection selection);

    /** The blocks of those of the keys that have one, in any order. */
    List<Block> find(Shelf shelf, Collection<SeriesKey> keys);

    /** Counts without regard to the selection's skip and limit, as all counts do. */
    long count(Shelf shelf, Selection selection);

    /** Adds the blocks, whose keys differ, or replaces those of the same keys. */
    void put(Shelf shelf, List<Block> blocks);

    void remove(Shelf shelf, Selection selection);

    /** Those that hold a block, by kind and number. It may be slow. */
    List<Shelf> shelves(String dataset);

    default Map<SeriesKey, byte[]> byKey(Shelf shelf, Collection<SeriesKey> keys) {
        return keys.isEmpty()
                ? Map.of()
                : find(shelf, keys).stream().collect(Collectors.toMap(Block::key, Block::bytes));
    }

    default Optional<byte[]> find(Shelf shelf, SeriesKey key) {
        return find(shelf, List.of(key)).stream().map(Block::bytes).findFirst();
    }

    default void inChunks(Shelf shelf, Selection selection, Consumer<List<Block>> taker) {
        selection.inChunks(chunk -> list(shelf, chunk), Block::key, taker);
    }
}
