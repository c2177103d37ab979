package dev.almanac.application.inputs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.dataset.StoredText;
import dev.almanac.application.drivers.AttributeImport;
import dev.almanac.application.drivers.DriverImport;
import dev.almanac.application.history.EarlyTables;
import dev.almanac.application.packed.Cells;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.planning.LotsImport;
import dev.almanac.application.planning.OrdersImport;
import dev.almanac.application.planning.StockCells;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Blocks;
import dev.almanac.application.store.Decisions;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Store;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.PackedTable;
import dev.almanac.application.table.Question;
import dev.almanac.application.table.RowSource;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.SeriesKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Use case: replace one of a data set's tables. They are read as the command line reads them.
 *
 * @param mostSeries that a table may name
 */
public record InputUploads(Catalog catalog, long mostSeries) implements EarlyTables {

    /**
     * Returns how many rows are now stored.
     *
     * @param sentAt when the table left the other system. Stock that was on its way when an order was acknowledged may
     *     not hold that order.
     */
    public long replace(String dataset, InputKind kind, RowSource table, Instant sentAt, Notes notes) {
        Layout layout = Layout.find(catalog.store(), dataset).orElse(null);
        if (layout == null) {
            return keepWaiting(dataset, kind, InputTable.of(table, notes), notes);
        }
        long lastDecision = lastDecisionBy(sentAt, dataset);
        Packed packed = pack(dataset, kind, table, layout.keyColumns(), notes);
        return catalog.change(dataset, current -> save(dataset, packed, catalog.now(), lastDecision));
    }

    @Override
    public void admit(String dataset, Notes notes) {
        Blocks blocks = catalog.store().blocks();
        List<String> keyColumns = Layout.require(catalog.store(), dataset).keyColumns();
        for (InputKind kind : InputKind.values()) {
            WaitingTable.find(blocks, dataset, kind).ifPresent(waiting -> {
                try (RowSource rows = waiting.open(notes)) {
                    long stored = save(dataset, pack(dataset, kind, rows, keyColumns, notes), waiting.receivedAt(), 0);
                    notes.add(rows.name() + ": stored " + Notes.count(stored, "row") + ".");
                } catch (BadInputException misfit) {
                    throw Refusal.conflict(
                            misfit.problem(),
                            "Send the " + kind + " again, corrected or without rows, and then this demand.");
                }
                WaitingTable.remove(blocks, dataset, kind);
            });
        }
    }

    /** Forgets the tables that were replaced and that no run works from any more. It must be part of a change. */
    public static void dropUnused(Store store, String dataset) {
        Shelves shelves = new Shelves(dataset);
        Set<InputVersion> used = new HashSet<>(InputVersion.current(store, dataset));
        Stream.concat(store.runs().list(dataset, Run.Status.UNFINISHED).stream(), store.runs().latest(dataset).stream())
                .forEach(run -> Snapshot.of(store, run).ifPresent(snapshot -> used.addAll(snapshot.inputs())));
        for (InputVersion version : InputVersion.kept(store, dataset)) {
            if (!used.contains(version)) {
                store.blocks().remove(shelves.input(version.revision()), Selection.ALL);
                store.blocks().remove(shelves.inputTables(), Selection.matching(version.key()));
            }
        }
    }

    /** All that does not depend on the keys is checked now, by reading each row as a series of its own. */
    private long keepWaiting(String dataset, InputKind kind, InputTable table, Notes notes) {
        catalog.get(dataset);
        Question unsettled = table.storage().question();
        if (unsettled != null) {
            throw table.ask(unsettled).at(table.name());
        }
        WaitingTable waiting = new WaitingTable(kind, catalog.now(), PackedTable.of(table));
        long rows = waiting.cells().hasRows() ? tryOut(dataset, waiting, table.name()) : 0;
        return catalog.change(dataset, current -> {
            waiting.save(catalog.store().blocks(), dataset);
            if (Layout.find(catalog.store(), dataset).isPresent()) {
                admit(dataset, notes); // The demand has come meanwhile.
            } else if (rows > 0) {
                notes.add(
                        "There is no demand yet. The first that is sent names the key columns, and this table must fit them.");
            }
            return rows;
        });
    }

    private long tryOut(String dataset, WaitingTable waiting, String name) {
        Packed packed = new Packed(waiting.kind(), name);
        Notes unheard = note -> {};
        read(
                waiting.cells().openNumbered(name, unheard),
                List.of(PackedTable.ROW_KEY),
                catalog.settingsOf(dataset),
                unheard,
                packed);
        return packed.rows;
    }

    private Packed pack(String dataset, InputKind kind, RowSource table, List<String> keyColumns, Notes notes) {
        Packed packed = new Packed(kind, table.name());
        // An empty array of JSON has no columns, and says that there is nothing.
        if (!table.header().isEmpty() || kind == InputKind.STOCK) {
            read(table, keyColumns, catalog.settingsOf(dataset), notes, packed);
        }
        if (packed.blocks.size() > mostSeries) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    table.name() + " names " + Notes.count(packed.blocks.size(), "series") + ", but the limit is "
                            + mostSeries + ".",
                    "Raise the server's limits.series.");
        }
        return packed;
    }

    private long save(String dataset, Packed packed, Instant receivedAt, long lastDecision) {
        Store store = catalog.store();
        Layout before = Layout.require(store, dataset);
        Layout after = before.revised(before.dates(), before.series());
        after.save(store, dataset);
        packed.save(store.blocks(), new Shelves(dataset), after.revision(), receivedAt, lastDecision);
        new Handover(store, dataset).record(after.revision(), packed.proposalIds);
        dropUnused(store, dataset);
        return packed.rows;
    }

    private void read(RowSource table, List<String> keyColumns, DatasetSettings settings, Notes notes, Packed packed) {
        switch (packed.kind) {
            case STOCK ->
                StockCells.read(table, keyColumns, settings.stockDefaults(), notes, (key, cells) -> {
                    Cells row = new Cells();
                    cells.forEach(row::with);
                    packed.add(key, List.of(row));
                });
            case ORDERS -> packed.addAll(OrdersImport.read(table, keyColumns, notes), InputRows::of);
            case LOTS -> packed.addAll(LotsImport.read(table, keyColumns, notes), InputRows::of);
            case DRIVERS ->
                packed.addAll(DriverImport.read(table, keyColumns, notes).byPattern(), InputRows::of);
            case ATTRIBUTES ->
                packed.addAll(
                        AttributeImport.read(table, keyColumns, catalog.holidays(), notes)
                                .byPattern(),
                        InputRows::of);
        }
    }

    private long lastDecisionBy(Instant time, String dataset) {
        Decisions decisions = catalog.store().decisions();
        long last = decisions.last(dataset);
        while (last > 0
                && decisions
                        .after(dataset, last - 1, Selection.ALL.page(0, 1))
                        .get(0)
                        .madeAt()
                        .isAfter(time)) {
            last--;
        }
        return last;
    }

    /** A table in blocks, made before the data set is locked. */
    private static final class Packed {
        private final InputKind kind;
        private final String source;
        private final List<Block> blocks = new ArrayList<>();
        private final Set<String> columns = new TreeSet<>();
        private final Set<SeriesKey> shapes = new TreeSet<>();
        private final Set<String> proposalIds = new HashSet<>();
        private final Set<String> names = new TreeSet<>();
        private long rows;

        Packed(InputKind kind, String source) {
            this.kind = kind;
            this.source = source;
        }

        <T> void addAll(Map<SeriesKey, List<T>> byKey, Function<T, Cells> cells) {
            byKey.forEach((key, values) -> add(key, values.stream().map(cells).toList()));
        }

        void add(SeriesKey key, List<Cells> ofKey) {
            try {
                StoredText.check(key);
                ofKey.forEach(row -> row.text("supplier").ifPresent(StoredText::check));
            } catch (BadInputException refusal) {
                throw refusal.at(source);
            }
            for (Cells row : ofKey) {
                rows++;
                columns.addAll(row.columns());
                row.text("proposal_id").filter(id -> kind == InputKind.ORDERS).ifPresent(proposalIds::add);
                row.text("name").filter(name -> kind == InputKind.DRIVERS).ifPresent(names::add);
            }
            shapes.add(new SeriesKey(key.values().stream()
                    .map(part -> part.isEmpty() ? "" : InputVersion.NAMED)
                    .toList()));
            blocks.add(InputRows.pack(key, ofKey));
        }

        void save(Blocks store, Shelves shelves, long revision, Instant now, long lastDecision) {
            blocks.sort(Comparator.comparing(Block::key));
            Selection.chunksOf(blocks).forEach(chunk -> store.put(shelves.input(revision), chunk));
            InputVersion version = new InputVersion(
                    kind,
                    revision,
                    now,
                    lastDecision,
                    rows,
                    Stream.concat(kind.firstColumns().stream(), columns.stream())
                            .distinct()
                            .toList(),
                    List.copyOf(shapes),
                    List.copyOf(names));
            store.put(
                    shelves.inputTables(),
                    List.of(version.packInto(new Packer()).toBlock(version.key())));
        }
    }
}
