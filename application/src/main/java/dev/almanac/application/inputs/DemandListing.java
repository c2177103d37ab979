package dev.almanac.application.inputs;

import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.Listing;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.history.DemandPage;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Blocks;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.replenishment.Amounts;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.SeriesKey;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The rows of demand that are stored. */
final class DemandListing {
    static final List<String> COLUMNS = List.of("date", "quantity");

    private final Blocks blocks;
    private final Shelves shelves;
    private final Layout layout;
    private final TimeAxis rows;
    private final List<Integer> pages;
    private final SeriesFilter filter;

    DemandListing(StoredInputs inputs, SeriesFilter filter) {
        this.blocks = inputs.store().blocks();
        this.shelves = new Shelves(inputs.snapshot().dataset());
        this.layout = inputs.snapshot().layout();
        this.rows = layout.rowAxis();
        this.pages = layout.dates().stream()
                .map(date -> DemandPage.numberOf(rows.periodOf(date)))
                .distinct()
                .toList();
        this.filter = filter;
    }

    Listing listing() {
        return new Listing(Table.columns(layout.keyColumns(), COLUMNS), this::size, this::write);
    }

    private long size() {
        AtomicLong size = new AtomicLong();
        pages.forEach(page -> filter.forEach(
                blocks, shelves.demand(page), block -> size.addAndGet(DemandPage.rowsIn(block.bytes()))));
        return size.get();
    }

    private void write(RowSink sink, int skip, int limit) {
        Listing.Window window = new Listing.Window(skip, limit);
        filter.inChunks(SeriesFilter.Source.of(blocks, shelves.series()), chunk -> {
            if (!window.isPast()) {
                List<SeriesKey> keys = chunk.stream().map(Block::key).toList();
                Map<Integer, Map<SeriesKey, byte[]>> stored = new TreeMap<>();
                pages.forEach(page -> stored.put(page, blocks.byKey(shelves.demand(page), keys)));
                keys.forEach(key -> stored.forEach((page, byKey) -> write(key, page, byKey.get(key), window, sink)));
            }
        });
    }

    private void write(SeriesKey key, int page, byte @Nullable [] bytes, Listing.Window window, RowSink sink) {
        if (bytes != null) {
            DemandPage.read(bytes, (place, quantity) -> {
                if (window.takesNext()) {
                    sink.key(key).date(rows.dateOf(page * DemandPage.ROWS + place));
                    (DemandHistory.isKnown(quantity) ? sink.decimal(Amounts.exactly(quantity)) : sink.empty()).endRow();
                }
            });
        }
    }
}
