package dev.almanac.application.demand;

import dev.almanac.application.drivers.AttributeImport;
import dev.almanac.application.drivers.DriverImport;
import dev.almanac.application.planning.LotsImport;
import dev.almanac.application.planning.OrdersImport;
import dev.almanac.application.planning.StockCells;
import dev.almanac.application.table.Column;
import dev.almanac.application.table.Dates;
import dev.almanac.application.table.Header;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.Meaning;
import dev.almanac.application.table.Notes;
import dev.almanac.domain.calendar.EventCalendar;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The tables that go with demand, as far as one can be told and read without the demand itself. */
enum SideTable {
    ORDERS("reference", "quantity", "due_date", "proposal_id"),
    LOTS("quantity", "expiry_date"),
    DRIVERS("name", "from", "to", "value"),
    STOCK(Stream.concat(Stream.of("on_hand"), StockCells.columnsWithDefaults().stream())
            .toArray(String[]::new)),
    ATTRIBUTES("calendar", "like", "start_level", "description");

    private final List<String> columns;

    SideTable(String... columns) {
        this.columns = List.of(columns);
    }

    /** The kind that the table's columns show, if it is not demand. */
    static Optional<SideTable> of(InputTable table) {
        Header header = new Header(table);
        return Stream.of(values()).filter(kind -> kind.fits(table, header)).findFirst();
    }

    /** By Almanac's name for a column, those that are read as it. */
    Map<String, List<String>> columnsIn(InputTable table) {
        Header header = new Header(table);
        Map<String, List<String>> read = new LinkedHashMap<>();
        for (String name :
                Stream.concat(Stream.of("item", "location"), columns.stream()).toList()) {
            List<Column> found = find(header, name);
            if (!found.isEmpty()) {
                read.put(name, found.stream().map(header::use).map(Column::name).toList());
            }
        }
        return read;
    }

    /** Reads all rows as a command would. Stock is only counted, since options may complete its rows. */
    void read(InputTable table, List<String> keyColumns, Notes notes) {
        List<String> keys = keyColumns.isEmpty() ? likelyKeys(table) : keyColumns;
        switch (this) {
            case ORDERS -> OrdersImport.read(table, keys, notes);
            case LOTS -> LotsImport.read(table, keys, notes);
            case DRIVERS -> DriverImport.read(table, keys, notes);
            case STOCK -> table.forEachRow(() -> {});
            case ATTRIBUTES -> AttributeImport.read(table, keys, (region, first, last) -> EventCalendar.NONE, notes);
        }
    }

    private boolean fits(InputTable table, Header header) {
        boolean dated =
                header.unused().stream().anyMatch(column -> column.means(Meaning.DATE) || Dates.isDate(column.name()));
        boolean counted = header.unused().stream().anyMatch(column -> column.means(Meaning.ON_HAND));
        return switch (this) {
            case ORDERS ->
                has(header, "due_date", "quantity", "reference")
                        && (!dated || !header.named("due_date").isEmpty());
            case LOTS -> !dated && has(header, "expiry_date", "quantity") && !counted;
            case DRIVERS ->
                has(header, "name", "from", "to") && header.named("quantity").isEmpty();
            case STOCK -> !dated && counted;
            case ATTRIBUTES ->
                !dated && (has(header, "like") || has(header, "start_level") || holdsOnlyWords(table, header));
        };
    }

    /** Whether there are keys, and beside them no numbers or dates that might be demand under unusual names. */
    private static boolean holdsOnlyWords(InputTable table, Header header) {
        List<Column> others = header.unused().stream()
                .filter(column -> !column.isItemOrLocation())
                .toList();
        List<String> firstCells = new ArrayList<>();
        table.lookAhead(() -> {
            others.stream()
                    .filter(column -> column.index() < table.width())
                    .forEach(column -> firstCells.add(column.cell().toString()));
            return false;
        });
        return others.size() < table.header().size()
                && !has(header, "quantity")
                && !firstCells.isEmpty()
                && firstCells.stream().noneMatch(cell -> cell.matches("[\\d\\p{Punct}\\s]+") || Dates.isDate(cell));
    }

    /** The columns of items and locations, or else those in front of the first that this kind of table defines. */
    private List<String> likelyKeys(InputTable table) {
        Header header = new Header(table);
        List<Column> own =
                columns.stream().flatMap(name -> find(header, name).stream()).toList();
        List<Column> keys =
                header.unused().stream().filter(Column::isItemOrLocation).toList();
        return (keys.isEmpty() ? header.unused().stream().takeWhile(column -> !own.contains(column)) : keys.stream())
                .map(Column::name)
                .toList();
    }

    private static boolean has(Header header, String... names) {
        return Stream.of(names).noneMatch(name -> find(header, name).isEmpty());
    }

    private static List<Column> find(Header header, String name) {
        List<Column> named = header.named(name);
        return !named.isEmpty()
                ? named
                : Stream.of(Meaning.values())
                        .filter(meaning -> meaning.column().equals(name))
                        .flatMap(meaning -> Header.bestNamed(meaning, header.unused()).stream())
                        .toList();
    }
}
