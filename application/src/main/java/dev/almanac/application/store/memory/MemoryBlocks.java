package dev.almanac.application.store.memory;

import dev.almanac.application.store.Block;
import dev.almanac.application.store.Blocks;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Shelf;
import dev.almanac.domain.series.SeriesKey;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;

final class MemoryBlocks implements Blocks {
    final SortedRows<Shelf, SeriesKey, Block> rows;

    MemoryBlocks(Journal journal) {
        rows = new SortedRows<>(journal, Shelf::dataset, Block::key);
    }

    @Override
    public List<Block> list(Shelf shelf, Selection selection) {
        return rows.read(shelf, blocks -> SortedRows.page(selected(blocks, selection), selection));
    }

    @Override
    public List<Block> find(Shelf shelf, Collection<SeriesKey> keys) {
        return rows.read(
                shelf,
                blocks ->
                        keys.stream().map(blocks::get).filter(Objects::nonNull).toList());
    }

    @Override
    public long count(Shelf shelf, Selection selection) {
        return rows.read(shelf, blocks -> selected(blocks, selection).count());
    }

    @Override
    public void put(Shelf shelf, List<Block> blocks) {
        rows.put(blocks, block -> shelf);
    }

    @Override
    public void remove(Shelf shelf, Selection selection) {
        rows.remove(shelf, block -> selection.holds(block.key()));
    }

    @Override
    public List<Shelf> shelves(String dataset) {
        return rows.groupsOf(dataset).stream()
                .sorted(Comparator.comparing(Shelf::kind).thenComparing(Shelf::number))
                .toList();
    }

    private static Stream<Block> selected(NavigableMap<SeriesKey, Block> blocks, Selection selection) {
        SeriesKey through = selection.through();
        return (selection.after() == null ? blocks : blocks.tailMap(selection.after(), false))
                .values().stream()
                        .takeWhile(block -> through == null || block.key().compareTo(through) <= 0)
                        .filter(block -> selection.holds(block.key()));
    }
}
