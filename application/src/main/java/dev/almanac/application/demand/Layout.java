package dev.almanac.application.demand;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.DateOrder;
import dev.almanac.application.table.DateStyle;
import dev.almanac.application.table.DecimalMark;
import dev.almanac.application.table.Meaning;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which column of a table of demand holds what.
 *
 * @param date null if each value column has its own
 * @param values the columns of quantities, or in a table of in-stock flags those of the flags
 * @param valueDays the date of each value column, in days since 1970; empty if the row has the date
 * @param stockFlag a column beside the quantity that says whether the item was in stock, or out of it
 * @param blankKeys columns that would be keys, had they not been empty in the first rows
 * @param flagsOnly whether the values say yes and no, and so are no demand
 */
record Layout(
        Shape shape,
        @Nullable RowDate date,
        DateStyle dateStyle,
        List<Column> keys,
        List<Column> values,
        List<Integer> valueDays,
        @Nullable Column stockFlag,
        List<Column> blankKeys,
        List<Column> unused,
        boolean flagsOnly) {

    /** The names of a series' key parts. Items that are columns come first, as "item". */
    List<String> keyNames() {
        Stream<String> names = keys.stream().map(key -> key.name().isEmpty() ? Meaning.ITEM.column() : key.name());
        return shape == Shape.COLUMN_PER_ITEM
                ? Stream.concat(Stream.of(Meaning.ITEM.column()), names).toList()
                : names.toList();
    }

    /** Every column with what it was read as, in the table's order. */
    List<ColumnUse> uses() {
        SortedMap<Integer, ColumnUse> uses = new TreeMap<>();
        BiConsumer<Column, ColumnUse> put = (column, use) -> uses.put(column.index(), use);
        String order = dateStyle.order().map(DateOrder::toString).orElse("");
        String mark = values.get(0)
                .decimalMark()
                .filter(DecimalMark.COMMA::equals)
                .map(DecimalMark::toString)
                .orElse("");
        unused.stream()
                .filter(column -> !column.name().isEmpty())
                .forEach(column -> put.accept(column, new ColumnUse(column.name(), ColumnUse.Role.NOT_USED, "")));
        keys.forEach(key -> put.accept(key, new ColumnUse(key.name(), ColumnUse.Role.KEY, "")));
        if (date != null) {
            date.columns().forEach(part -> put.accept(part, new ColumnUse(part.name(), ColumnUse.Role.DATE, order)));
        }
        String form = date != null
                ? mark
                : Stream.of(order, mark).filter(words -> !words.isEmpty()).collect(Collectors.joining(", "));
        ColumnUse.Role role = flagsOnly ? ColumnUse.Role.STOCK_FLAG : ColumnUse.Role.QUANTITY;
        values.forEach(value -> put.accept(value, new ColumnUse(value.name(), role, form)));
        if (stockFlag != null) {
            put.accept(stockFlag, new ColumnUse(stockFlag.name(), ColumnUse.Role.STOCK_FLAG, ""));
        }
        return List.copyOf(uses.values());
    }
}
