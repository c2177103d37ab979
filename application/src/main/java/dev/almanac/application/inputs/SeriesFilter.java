package dev.almanac.application.inputs;

import dev.almanac.application.dataset.Listing;
import dev.almanac.application.dataset.StoredText;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Blocks;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Shelf;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import dev.almanac.domain.series.SeriesKey;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** The series that have given values in key columns or groupings. The store filters by keys, and this by the rest. */
public final class SeriesFilter {
    /** Rows in the store, which it hands over in chunks. */
    public record Source<T>(
            BiConsumer<Selection, Consumer<List<T>>> chunks,
            ToLongFunction<Selection> count,
            Function<T, SeriesKey> keyOf) {
        public static Source<Block> of(Blocks blocks, Shelf shelf) {
            return new Source<>(
                    (selection, taker) -> blocks.inChunks(shelf, selection, taker),
                    selection -> blocks.count(shelf, selection),
                    Block::key);
        }

        /** For rows that are not in key order, and that keep their places while they are read. */
        public static <T> Source<T> inPages(
                Function<Selection, List<T>> query, ToLongFunction<Selection> count, Function<T, SeriesKey> keyOf) {
            return new Source<>((selection, taker) -> selection.inPages(query, taker), count, keyOf);
        }
    }

    private final StoredInputs inputs;
    private final Selection selection;
    private final Map<String, String> groupings = new HashMap<>();

    /** Takes values by the names of key columns and groupings, in any case */
    public SeriesFilter(StoredInputs inputs, Map<String, String> where) {
        this.inputs = inputs;
        List<String> keyColumns = inputs.snapshot().layout().keyColumns();
        String[] pattern = Collections.nCopies(keyColumns.size(), "").toArray(String[]::new);
        where.forEach((name, value) -> {
            String column = inputs.columnNamed(name);
            String text = Normalizer.normalize(StoredText.check(value), Normalizer.Form.NFC);
            if (keyColumns.contains(column)) {
                pattern[keyColumns.indexOf(column)] = text;
            } else {
                groupings.put(column, text);
            }
        });
        selection = Selection.matching(where.size() == groupings.size() ? null : SeriesKey.of(pattern));
    }

    public <T> long count(Source<T> source) {
        if (groupings.isEmpty()) {
            return source.count().applyAsLong(selection);
        }
        AtomicLong count = new AtomicLong();
        forEach(source, 0, Integer.MAX_VALUE, row -> count.incrementAndGet());
        return count.get();
    }

    public <T> void forEach(Source<T> source, int skip, int limit, Consumer<T> taker) {
        if (groupings.isEmpty()) {
            source.chunks().accept(selection.page(skip, limit), chunk -> chunk.forEach(taker));
            return;
        }
        Listing.Window window = new Listing.Window(skip, limit);
        inChunks(
                source,
                chunk -> chunk.stream().filter(row -> window.takesNext()).forEach(taker));
    }

    public void forEach(Blocks blocks, Shelf shelf, Consumer<Block> taker) {
        forEach(Source.of(blocks, shelf), 0, Integer.MAX_VALUE, taker);
    }

    public <T> void inChunks(Source<T> source, Consumer<List<T>> taker) {
        source.chunks().accept(selection, chunk -> taker.accept(inGroupings(chunk, source.keyOf())));
    }

    /** A list with one row for each that the source has. */
    public <T> Listing listing(List<String> columns, Source<T> source, BiConsumer<T, RowSink> writer) {
        return new Listing(
                Table.columns(inputs.snapshot().layout().keyColumns(), columns),
                () -> count(source),
                (sink, skip, limit) -> forEach(source, skip, limit, row -> {
                    writer.accept(row, sink.key(source.keyOf().apply(row)));
                    sink.endRow();
                }));
    }

    private <T> List<T> inGroupings(List<T> rows, Function<T, SeriesKey> keyOf) {
        if (groupings.isEmpty()) {
            return rows;
        }
        Function<SeriesKey, Map<String, String>> groupingsOf =
                inputs.groupingsOf(rows.stream().map(keyOf).toList());
        return rows.stream()
                .filter(row -> groupingsOf.apply(keyOf.apply(row)).entrySet().containsAll(groupings.entrySet()))
                .toList();
    }
}
