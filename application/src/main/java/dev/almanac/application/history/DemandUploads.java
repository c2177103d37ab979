package dev.almanac.application.history;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.dataset.StoredText;
import dev.almanac.application.demand.ReceivedDemand;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Blocks;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Shelf;
import dev.almanac.application.store.Store;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSource;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.SeriesKey;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Use cases: store demand, all of an upload or none of it, and take back what was sent by mistake.
 *
 * @param mostSeries in one data set
 */
public record DemandUploads(Catalog catalog, EarlyTables earlyTables, long mostSeries) {
    /**
     * How an upload is to be taken.
     *
     * @param adds whether its rows add to those of the same series and date, in place of replacing them
     * @param idempotencyKey makes a repeat of the upload do nothing
     * @param grain what a row stands for, if that is not to be read from the dates
     */
    public record Terms(
            boolean adds,
            @Nullable String idempotencyKey,
            @Nullable Grain grain) {
        public static final Terms REPLACING = new Terms(false, null, null);

        public Terms {
            if (adds && idempotencyKey == null) {
                throw new BadInputException(
                        "Rows that are added twice would count twice.",
                        "Send an Idempotency-Key header that is new for each piece.");
            }
            if (idempotencyKey != null) {
                StoredText.check(SeriesKey.of(idempotencyKey));
            }
        }
    }

    public Receipt store(String dataset, RowSource table, Terms terms, Notes notes) {
        return store(dataset, table, terms, notes, () -> {});
    }

    /** Does {@code alongside} in the same change, if there are rows. */
    Receipt store(String dataset, RowSource table, Terms terms, Notes notes, Runnable alongside) {
        DatasetSettings settings = catalog.settingsOf(dataset);
        Optional<Layout> stored = Layout.find(catalog.store(), dataset);
        ReceivedDemand demand = table.header().isEmpty()
                ? null
                : ReceivedDemand.read(
                        table,
                        stored.map(layout -> UploadFit.options(table.header(), layout, settings))
                                .orElseGet(settings::demandOptions),
                        notes);
        if (demand == null || demand.rowCount() == 0) {
            notes.add(table.name() + " has no rows, so nothing changed.");
            return Receipt.ofNothing(stored.map(Layout::grain).orElse(settings.period()));
        }
        requireRoom(demand.seriesCount());
        try {
            requirePast(demand.dates());
            Grain stated = demand.namedGrain()
                    .or(() -> Optional.ofNullable(terms.grain()))
                    .or(settings::grain)
                    .orElse(null);
            Layout shape = stored.orElseGet(() -> UploadFit.first(demand, stated, settings));
            UploadFit.require(demand.dates(), stated, shape);
            Upload upload = new Upload(demand, shape);
            upload.noteOddities(notes);
            return catalog.change(dataset, current -> {
                alongside.run();
                return once(
                        dataset,
                        terms,
                        upload,
                        notes,
                        () -> merge(dataset, current, shape, upload, terms.adds(), notes));
            });
        } catch (BadInputException refusal) {
            throw refusal.at(table.name());
        }
    }

    /** Takes away every row from a date on. A mistyped date would otherwise make all days up to it count as no demand. */
    public void removeFrom(String dataset, LocalDate date) {
        Store store = catalog.store();
        Shelves shelves = new Shelves(dataset);
        catalog.change(dataset, settings -> {
            catalog.requireNoRun(dataset);
            Layout before = Layout.require(store, dataset);
            if (!date.isAfter(before.firstDate())) {
                throw Refusal.conflict("No demand would be left before " + date + ".", "Delete the data set instead.");
            }
            if (date.isAfter(before.lastDate())) {
                return before;
            }
            int cut = before.rowAxis().endPeriodBefore(date);
            int page = DemandPage.numberOf(cut);
            rewrite(shelves.demand(page), bytes -> {
                DemandPage rows = DemandPage.of(bytes);
                rows.removeFrom(Math.floorMod(cut, DemandPage.ROWS));
                return rows.toBytes();
            });
            IntStream.rangeClosed(page + 1, DemandPage.numberOf(before.rowAxis().periodOf(before.lastDate())))
                    .forEach(later -> store.blocks().remove(shelves.demand(later), Selection.ALL));
            Layout after = before.cutBefore(date);
            rewrite(
                    shelves.locations(),
                    last -> new Unpacker(last).date().isBefore(date)
                            ? last
                            : new Packer().date(after.lastDate()).toBytes());
            after.save(store, dataset);
            return after;
        });
    }

    private Receipt once(String dataset, Terms terms, Upload upload, Notes notes, Supplier<Receipt> merge) {
        if (terms.idempotencyKey() == null) {
            return merge.get();
        }
        Shelf receipts = new Shelves(dataset).receipts();
        SeriesKey key = SeriesKey.of(terms.idempotencyKey());
        Unpacker earlier =
                catalog.store().blocks().find(receipts, key).map(Unpacker::new).orElse(null);
        if (earlier == null) {
            Receipt receipt = merge.get();
            catalog.store()
                    .blocks()
                    .put(
                            receipts,
                            List.of(receipt.packInto(new Packer().bytes(upload.fingerprint()))
                                    .toBlock(key)));
            return receipt;
        }
        if (!Arrays.equals(earlier.bytes(), upload.fingerprint())) {
            throw Refusal.conflict(
                    "The Idempotency-Key " + BadInputException.quote(terms.idempotencyKey())
                            + " came with other rows before.",
                    "Use a new key for each piece.");
        }
        notes.add("These rows had arrived before, so nothing changed.");
        return Receipt.unpack(earlier);
    }

    private Receipt merge(
            String dataset, DatasetSettings settings, Layout shape, Upload upload, boolean adds, Notes notes) {
        Store store = catalog.store();
        Layout before = Layout.find(store, dataset).orElse(shape);
        if (!upload.fits(before)) {
            throw Refusal.conflict(
                    "Another first upload has just fixed other key columns or periods.", "Send rows like those.");
        }
        List<LocalDate> dates =
                Stream.concat(before.dates().stream(), upload.dates().stream()).toList();
        before.revised(dates, before.series()).timeline(settings);
        Receipt receipt = new Merge(store.blocks(), new Shelves(dataset), before, adds).of(upload, before.grain());
        requireRoom(before.series() + receipt.newSeries());
        before.revised(dates, before.series() + receipt.newSeries()).save(store, dataset);
        if (before.revision() == 0) {
            earlyTables.admit(dataset, notes);
        }

        LocalDate first = upload.dates().get(0);
        if (before.lastDate().plusWeeks(1).isBefore(first)
                && before.rowAxis().periodOf(first) > before.rowAxis().periodOf(before.lastDate()) + 1) {
            notes.add("There are no rows between " + before.lastDate() + " and " + first
                    + ", which counts as no demand. Is a date mistyped?");
        }
        return receipt;
    }

    private void rewrite(Shelf shelf, UnaryOperator<byte[]> change) {
        Blocks blocks = catalog.store().blocks();
        blocks.inChunks(
                shelf,
                Selection.ALL,
                chunk -> blocks.put(
                        shelf,
                        chunk.stream()
                                .map(block -> new Block(block.key(), change.apply(block.bytes())))
                                .toList()));
    }

    private void requirePast(List<LocalDate> dates) {
        LocalDate last = dates.get(dates.size() - 1);
        if (last.isAfter(LocalDate.ofInstant(catalog.now(), ZoneOffset.UTC).plusYears(1))) {
            throw new BadInputException(
                    "a row is dated " + last + ", more than a year from now.", "Look for a mistyped year.");
        }
    }

    private void requireRoom(long series) {
        if (series > mostSeries) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "The data set would have " + Notes.count(series, "series") + ", but the limit is " + mostSeries
                            + ".",
                    "Check the key columns, or raise the server's limits.series.");
        }
    }
}
