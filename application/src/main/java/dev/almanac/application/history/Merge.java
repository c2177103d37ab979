package dev.almanac.application.history;

import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Blocks;
import dev.almanac.application.store.Selection;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.replenishment.Amounts;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.SeriesKey;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Merges one upload into the stored demand, a chunk of series at a time. It must be part of a change. */
final class Merge {
    private final Blocks blocks;
    private final Shelves shelves;
    private final boolean adds;
    private final long revision;
    private final int firstUnseenRow;
    private long newSeries;
    private long correctedSeries;

    Merge(Blocks blocks, Shelves shelves, Layout before, boolean adds) {
        this.blocks = blocks;
        this.shelves = shelves;
        this.adds = adds;
        this.revision = before.revision() + 1;
        this.firstUnseenRow = before.rowAxis().endPeriodBefore(before.seenUntil());
    }

    Receipt of(Upload upload, Grain grain) {
        List<Upload.Pages> series = upload.series();
        Selection.chunksOf(series).forEach(this::merge);
        noteLastDates(upload.lastDates());
        List<LocalDate> dates = upload.dates();
        return new Receipt(
                upload.rowCount(),
                series.size(),
                newSeries,
                correctedSeries,
                grain.toString(),
                dates.get(0),
                dates.get(dates.size() - 1));
    }

    private void merge(List<Upload.Pages> chunk) {
        Map<SeriesKey, byte[]> known = blocks.byKey(
                shelves.series(), chunk.stream().map(Upload.Pages::key).toList());
        Map<Integer, List<Block>> byPage = new TreeMap<>();
        chunk.forEach(series -> series.pages()
                .forEach((number, page) -> byPage.computeIfAbsent(number, unused -> new ArrayList<>())
                        .add(new Block(series.key(), page))));
        Set<SeriesKey> corrected = new HashSet<>();
        byPage.forEach((number, sent) -> {
            Map<SeriesKey, byte[]> stored = blocks.byKey(
                    shelves.demand(number),
                    sent.stream().map(Block::key).filter(known::containsKey).toList());
            blocks.put(
                    shelves.demand(number),
                    sent.stream()
                            .map(page -> known.containsKey(page.key())
                                    ? merged(number, page, stored.get(page.key()), corrected)
                                    : page)
                            .filter(page -> !Arrays.equals(page.bytes(), stored.get(page.key())))
                            .toList());
        });
        List<Block> changed = new ArrayList<>();
        for (Upload.Pages series : chunk) {
            byte[] earlier = known.get(series.key());
            if (earlier == null) {
                newSeries++;
                changed.add(new StoredSeries(series.key(), revision, 0).toBlock());
            } else if (corrected.contains(series.key())) {
                correctedSeries++;
                changed.add(new StoredSeries(
                                series.key(),
                                StoredSeries.of(new Block(series.key(), earlier))
                                        .createdAt(),
                                revision)
                        .toBlock());
            }
        }
        blocks.put(shelves.series(), changed);
    }

    private Block merged(int number, Block sent, byte @Nullable [] stored, Set<SeriesKey> corrected) {
        DemandPage page = DemandPage.of(stored);
        DemandPage.read(sent.bytes(), (place, quantity) -> {
            double total = adds ? sum(page.at(place), quantity) : quantity;
            if (number * DemandPage.ROWS + place < firstUnseenRow && Double.compare(total, page.at(place)) != 0) {
                corrected.add(sent.key());
            }
            page.set(place, total);
        });
        return new Block(sent.key(), page.toBytes());
    }

    /** In decimals, so that 0.1 and 0.2 and a return of 0.3 come to nothing. */
    private static double sum(double stored, double sent) {
        return DemandHistory.isKnown(stored + sent)
                ? Amounts.exactly(stored).add(Amounts.exactly(sent)).doubleValue()
                : DemandHistory.UNKNOWN;
    }

    private void noteLastDates(Map<SeriesKey, LocalDate> sent) {
        Map<SeriesKey, byte[]> stored = blocks.byKey(shelves.locations(), sent.keySet());
        List<Block> later = new ArrayList<>();
        sent.forEach((location, date) -> {
            byte[] earlier = stored.get(location);
            if (earlier == null || new Unpacker(earlier).date().isBefore(date)) {
                later.add(new Packer().date(date).toBlock(location));
            }
        });
        blocks.put(shelves.locations(), later);
    }
}
