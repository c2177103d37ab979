package dev.almanac.application.planning;

import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSource;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.series.SeriesKey;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Rows of stock as a data set keeps them: each row's own values in plain form, without the options' values, so that a
 * changed option holds for stock that was sent before.
 */
public final class StockCells {
    private static final List<StockField<?>> FIELDS = Stream.<StockField<?>>concat(
                    Stream.of(StockField.ON_HAND), StockField.WITH_OPTION.stream())
            .toList();
    private static final List<String> COLUMNS =
            FIELDS.stream().map(StockField::column).toList();

    private StockCells() {}

    /** Checks a table as {@link StockImport#read} does, and hands on the values of each row by column. */
    public static void read(
            RowSource rows,
            List<String> keyColumns,
            Map<String, String> options,
            Notes notes,
            BiConsumer<SeriesKey, Map<String, Object>> taker) {
        KeyedRows table = new KeyedRows(rows, keyColumns);
        Map<String, Supplier<? extends Optional<?>>> cells = new LinkedHashMap<>();
        FIELDS.forEach(field -> cells.put(
                field.column(),
                field.equals(StockField.ON_ORDER)
                        ? StockField.partsIn(StockField.ON_ORDER, table.header())
                        : field.cellIn(table.header())));
        StockImport.forEach(rows, table, options, notes, item -> {
            Map<String, Object> values = new LinkedHashMap<>();
            cells.forEach((column, cell) -> cell.get().ifPresent(value -> values.put(column, value)));
            taker.accept(item.key(), values);
        });
    }

    /** The items of rows that were read before, each given as the text of its values by column. */
    public static List<StockItem> toItems(Map<SeriesKey, Map<String, String>> rows, Map<String, String> options) {
        Replay replay = new Replay(rows.entrySet().iterator());
        Function<SeriesKey, StockItem> reader = StockImport.itemsOf(new KeyedRows(replay, List.of()), options);
        List<StockItem> items = new ArrayList<>();
        while (replay.next()) {
            items.add(reader.apply(replay.row.getKey()));
        }
        return items;
    }

    /** The columns that an option or setting may give a value for all rows. */
    public static List<String> columnsWithDefaults() {
        return COLUMNS.subList(1, COLUMNS.size());
    }

    /** Refuses options that no table could be read with. */
    public static Map<String, String> checkOptions(Map<String, String> options) {
        List<String> known = columnsWithDefaults();
        for (String name : options.keySet()) {
            if (!known.contains(name)) {
                throw new BadInputException(
                        BadInputException.quote(name) + " is not a column that has a default.",
                        Spelling.chooseFrom(name, known));
            }
        }
        toItems(Map.of(), options);
        return options;
    }

    private static final class Replay implements RowSource {
        private final Iterator<Map.Entry<SeriesKey, Map<String, String>>> rows;
        private Map.Entry<SeriesKey, Map<String, String>> row = Map.entry(SeriesKey.of(), Map.of());

        Replay(Iterator<Map.Entry<SeriesKey, Map<String, String>>> rows) {
            this.rows = rows;
        }

        @Override
        public String name() {
            return "The stored stock";
        }

        @Override
        public List<String> header() {
            return COLUMNS;
        }

        @Override
        public boolean next() {
            boolean more = rows.hasNext();
            row = more ? rows.next() : row;
            return more;
        }

        @Override
        public CharSequence cell(int column) {
            return row.getValue().getOrDefault(COLUMNS.get(column), "");
        }

        @Override
        public boolean isNumber(int column) {
            return true;
        }

        @Override
        public String position() {
            return row.getKey().toString();
        }

        @Override
        public void close() {}
    }
}
