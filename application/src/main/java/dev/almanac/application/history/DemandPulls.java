package dev.almanac.application.history;

import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Shelf;
import dev.almanac.application.store.Store;
import dev.almanac.application.table.Notes;
import dev.almanac.domain.series.SeriesKey;
import java.util.List;

/** Use case: fetch what is new from a data set's sources. A watermark only moves together with its rows. */
public record DemandPulls(DemandUploads uploads, List<DemandSource> sources) {
    public void pull(String dataset, Notes notes) {
        sources.stream().filter(source -> source.dataset().equals(dataset)).forEach(source -> pull(source, notes));
    }

    private void pull(DemandSource source, Notes notes) {
        Store store = uploads.catalog().store();
        Shelf watermarks = new Shelves(source.dataset()).watermarks();
        SeriesKey key = SeriesKey.of(source.name());
        // One query gives one grain, however the few dates of a night happen to be spaced.
        DemandUploads.Terms terms = new DemandUploads.Terms(
                false,
                null,
                Layout.find(store, source.dataset()).map(Layout::grain).orElse(null));
        try (DemandSource.Rows rows = source.open(store.blocks()
                .find(watermarks, key)
                .map(bytes -> new Unpacker(bytes).text())
                .orElse(null))) {
            Receipt receipt = uploads.store(
                    source.dataset(), rows, terms, notes, () -> rows.watermark().ifPresent(mark -> store.blocks()
                            .put(watermarks, List.of(new Packer().text(mark).toBlock(key)))));
            notes.add(rows.name() + " gave " + Notes.count(receipt.rows(), "row") + ".");
        }
    }
}
