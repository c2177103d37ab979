package dev.almanac.application.inputs;

import dev.almanac.application.dataset.Listing;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Blocks;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Shelf;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.PackedTable;
import dev.almanac.application.table.RowSource;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.series.SeriesKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A table that waits for the first demand, since only that tells which of its columns name a series. */
record WaitingTable(InputKind kind, Instant receivedAt, PackedTable cells) {
    static Optional<WaitingTable> find(Blocks store, String dataset, InputKind kind) {
        List<byte[]> blocks = new ArrayList<>();
        store.inChunks(shelf(dataset, kind), Selection.ALL, chunk -> chunk.forEach(block -> blocks.add(block.bytes())));
        return blocks.stream()
                .findFirst()
                .map(Unpacker::new)
                .map(in -> new WaitingTable(
                        kind, Instant.ofEpochMilli(in.count()), new PackedTable(blocks.subList(1, blocks.size()))));
    }

    static void remove(Blocks store, String dataset, InputKind kind) {
        store.remove(shelf(dataset, kind), Selection.ALL);
    }

    /** In place of any earlier one. One without rows only takes that back. */
    void save(Blocks store, String dataset) {
        remove(store, dataset, kind);
        if (!cells.hasRows()) {
            return;
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Packer().count(receivedAt.toEpochMilli()).toBlock(place(0)));

        cells.pages().forEach(page -> blocks.add(new Block(place(blocks.size()), page)));
        Selection.chunksOf(blocks).forEach(chunk -> store.put(shelf(dataset, kind), chunk));
    }

    InputTable open(Notes notes) {
        return cells.open("The " + kind + " sent before the demand", notes);
    }

    /** The cells as they were sent. A filter may name any column. */
    Listing listing(Map<String, String> where) {
        List<String> columns = open(unheard -> {}).header();
        for (String name : where.keySet()) {
            if (!columns.contains(name)) {
                throw new BadInputException(
                        BadInputException.quote(name) + " is not a parameter or column.",
                        Spelling.chooseFrom(name, columns));
            }
        }
        return Listing.scanning(
                columns,
                (Consumer<RowSource> taker) -> {
                    InputTable rows = open(unheard -> {});
                    while (rows.next()) {
                        if (where.entrySet().stream().allMatch(wanted -> wanted.getValue()
                                .contentEquals(rows.cell(columns.indexOf(wanted.getKey()))))) {
                            taker.accept(rows);
                        }
                    }
                },
                (row, sink) -> {
                    IntStream.range(0, columns.size())
                            .forEach(column -> sink.text(row.cell(column).toString()));
                    sink.endRow();
                });
    }

    private static SeriesKey place(int number) {
        return SeriesKey.of(String.format(Locale.ROOT, "%010d", number));
    }

    private static Shelf shelf(String dataset, InputKind kind) {
        return new Shelves(dataset).waiting(kind.toString());
    }
}
