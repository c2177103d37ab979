package dev.almanac.application.inputs;

import dev.almanac.application.dataset.Listing;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.packed.Cells;
import dev.almanac.application.planning.StockCells;
import dev.almanac.application.planning.StockDetails;
import dev.almanac.application.store.ApprovedOrder;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Shelf;
import dev.almanac.application.store.Store;
import dev.almanac.application.table.Table;
import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.replenishment.OpenOrder;
import dev.almanac.domain.replenishment.Stock;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.series.Attributes;
import dev.almanac.domain.series.KeyPatterns;
import dev.almanac.domain.series.SeriesKey;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the tables of a snapshot, for some series at a time. */
public record StoredInputs(Store store, Snapshot snapshot) {
    /** Each row of stock with its lots and all that is on order, which includes what was approved here. */
    public List<StockItem> stock(Selection selection) {
        StockDetails details = new StockDetails(
                values(list(InputKind.ORDERS, selection), InputRows::order),
                values(list(InputKind.LOTS, selection), InputRows::lot));
        Map<SeriesKey, List<ApprovedOrder>> approved =
                store.orders().countedAt(snapshot.dataset(), snapshot.layout().revision(), selection).stream()
                        .collect(Collectors.groupingBy(ApprovedOrder::key));
        return details.addTo(plainStock(selection), unheard -> {}).stream()
                .map(item -> {
                    Stock stock = item.stock();
                    for (ApprovedOrder order : approved.getOrDefault(item.key(), List.of())) {
                        stock = stock.plus(new OpenOrder(
                                order.proposalId(), order.quantity(), order.dueDate(), order.proposalId()));
                    }
                    return item.with(stock);
                })
                .toList();
    }

    /** The rows of stock alone, with the data set's defaults where they have no value of their own. */
    public List<StockItem> plainStock(Selection selection) {
        Map<SeriesKey, Map<String, String>> rows = new LinkedHashMap<>();
        values(list(InputKind.STOCK, selection), Function.identity())
                .forEach((key, row) -> rows.put(
                        key,
                        row.get(0).columns().stream().collect(Collectors.toMap(Function.identity(), column -> row.get(0)
                                .text(column)
                                .orElseThrow()))));
        return StockCells.toItems(rows, snapshot.settings().stockDefaults());
    }

    public KeyPatterns<Driver> driversOf(Collection<SeriesKey> keys) {
        return new KeyPatterns<>(values(matching(InputKind.DRIVERS, keys), InputRows::driver));
    }

    public KeyPatterns<Attributes> attributesOf(Collection<SeriesKey> keys) {
        return new KeyPatterns<>(values(matching(InputKind.ATTRIBUTES, keys), InputRows::attributes));
    }

    /** The attributes that may add series which have no demand yet. */
    public KeyPatterns<Attributes> attributesOfNewItems() {
        Map<SeriesKey, List<Attributes>> starting = new HashMap<>();
        snapshot.input(InputKind.ATTRIBUTES)
                .filter(version ->
                        version.columns().contains("like") || version.columns().contains("start_level"))
                .ifPresent(version -> store.blocks().inChunks(shelf(version), Selection.ALL, chunk -> {
                    Map<SeriesKey, List<Attributes>> found = values(chunk, InputRows::attributes);
                    found.values().removeIf(rows -> rows.stream().noneMatch(Attributes::saysHowToStart));
                    starting.putAll(found);
                }));
        return new KeyPatterns<>(starting);
    }

    /** In order. */
    public List<String> driverNames() {
        return snapshot.input(InputKind.DRIVERS).map(InputVersion::names).orElse(List.of());
    }

    /** The key column or grouping that a user means, in any case. */
    public String columnNamed(String name) {
        List<String> known = Stream.concat(snapshot.layout().keyColumns().stream(), groupings().stream())
                .toList();
        return known.stream()
                .filter(name.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        BadInputException.quote(name) + " is not a parameter, key column or grouping.",
                        known.isEmpty() ? "Leave it out." : Spelling.chooseFrom(name, known)));
    }

    /** For each of these series, its value in each grouping. */
    public Function<SeriesKey, Map<String, String>> groupingsOf(Collection<SeriesKey> keys) {
        KeyPatterns<Attributes> attributes = attributesOf(keys);
        return key -> attributes.matching(key).stream()
                .reduce(Attributes.NONE, Attributes::overriddenBy)
                .groupings();
    }

    private List<String> groupings() {
        return snapshot.input(InputKind.ATTRIBUTES).stream()
                .flatMap(version -> version.columns().stream())
                .filter(InputRows::isGrouping)
                .toList();
    }

    /** A table as it is stored. A filter finds the rows that spell its values out. */
    public Listing listing(InputKind kind, Map<String, String> where) {
        InputVersion version = snapshot.input(kind).orElse(null);
        SeriesFilter filter = new SeriesFilter(this, where);
        List<String> columns = Table.columns(
                snapshot.layout().keyColumns(), version == null ? kind.firstColumns() : version.columns());
        if (version == null) {
            return Listing.empty(columns);
        }
        return Listing.scanning(
                columns,
                (Consumer<Map.Entry<SeriesKey, Cells>> taker) ->
                        filter.forEach(store.blocks(), shelf(version), block -> InputRows.unpack(block)
                                .forEach(row -> taker.accept(Map.entry(block.key(), row)))),
                (row, sink) -> row.getValue()
                        .writeTo(sink.key(row.getKey()), version.columns())
                        .endRow());
    }

    private List<Block> list(InputKind kind, Selection selection) {
        return snapshot.input(kind)
                .map(version -> store.blocks().list(shelf(version), selection))
                .orElse(List.of());
    }

    private List<Block> matching(InputKind kind, Collection<SeriesKey> keys) {
        return snapshot.input(kind).stream()
                .flatMap(version -> Selection.chunksOf(version.shapes().stream()
                                .flatMap(shape -> keys.stream().map(key -> InputVersion.patternOf(key, shape)))
                                .distinct()
                                .toList())
                        .flatMap(patterns -> store.blocks().find(shelf(version), patterns).stream()))
                .toList();
    }

    private Shelf shelf(InputVersion version) {
        return new Shelves(snapshot.dataset()).input(version.revision());
    }

    private static <T> Map<SeriesKey, List<T>> values(List<Block> blocks, Function<Cells, T> reader) {
        Map<SeriesKey, List<T>> values = new LinkedHashMap<>();
        blocks.forEach(block -> values.put(
                block.key(), InputRows.unpack(block).stream().map(reader).toList()));
        return values;
    }
}
