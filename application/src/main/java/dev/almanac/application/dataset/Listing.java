package dev.almanac.application.dataset;

import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * A stored list that can be written whole or a page at a time.
 *
 * @param size how many rows it has
 */
public record Listing(List<String> columns, LongSupplier size, Rows rows) implements Table {
    /** Writes up to {@code limit} rows, after passing over {@code skip}. */
    @FunctionalInterface
    public interface Rows {
        void write(RowSink sink, int skip, int limit);
    }

    /** Counts rows as they come, to tell which of them belong to a page. */
    public static final class Window {
        private final long from;
        private final long until;
        private long seen;

        public Window(int skip, int limit) {
            from = skip;
            until = limit == Integer.MAX_VALUE ? Long.MAX_VALUE : from + limit;
        }

        public boolean takesNext() {
            return seen++ >= from && seen <= until;
        }

        public boolean isPast() {
            return seen >= until;
        }
    }

    /** A list that is already in memory. */
    public static <T> Listing of(List<String> columns, List<T> items, BiConsumer<T, RowSink> row) {
        return new Listing(
                columns,
                items::size,
                (sink, skip, limit) -> items.stream().skip(skip).limit(limit).forEach(item -> row.accept(item, sink)));
    }

    public static Listing empty(List<String> columns) {
        return new Listing(columns, () -> 0, (sink, skip, limit) -> {});
    }

    /** A list that can only be gone through from its start. */
    public static <T> Listing scanning(List<String> columns, Consumer<Consumer<T>> items, BiConsumer<T, RowSink> row) {
        return new Listing(
                columns,
                () -> {
                    AtomicLong size = new AtomicLong();
                    items.accept(item -> size.incrementAndGet());
                    return size.get();
                },
                (sink, skip, limit) -> {
                    Window window = new Window(skip, limit);
                    items.accept(item -> {
                        if (window.takesNext()) {
                            row.accept(item, sink);
                        }
                    });
                });
    }

    public void writePage(RowSink sink, int skip, int limit) {
        sink.header(columns);
        rows.write(sink, skip, limit);
        sink.finish();
    }

    @Override
    public void writeTo(RowSink sink) {
        writePage(sink, 0, Integer.MAX_VALUE);
    }
}
