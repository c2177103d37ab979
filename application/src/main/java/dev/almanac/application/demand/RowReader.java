package dev.almanac.application.demand;

import dev.almanac.application.table.Cell;
import dev.almanac.application.table.Column;
import dev.almanac.application.table.Meaning;
import dev.almanac.application.table.TextMap;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.SeriesKey;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the rows of one table by its layout. A row counts whole or not at all, and makes no object. */
final class RowReader implements Runnable {
    private final Layout layout;
    private final DemandRows into;
    private final int[] keyOrder;
    private final boolean emptyIsZero;
    private final Column[] values;
    private final Column[] blankKeys;
    private final int[] valueDays;
    private final double[] quantities;
    private final boolean[] inStock;
    private final Column[] keys;

    /** A row has one series, or one for each item that is a column. */
    private final TextMap<SalesLines[]> seriesByKeyCells = new TextMap<>();

    /** {@code keyOrder} says where each part of the demand's key is among the layout's key names. */
    RowReader(Layout layout, int[] keyOrder, boolean emptyIsZero, DemandRows into) {
        this.layout = layout;
        this.into = into;
        this.keyOrder = keyOrder;
        this.emptyIsZero = emptyIsZero;
        keys = layout.keys().toArray(Column[]::new);
        values = layout.values().toArray(Column[]::new);
        blankKeys = layout.blankKeys().toArray(Column[]::new);
        valueDays = layout.valueDays().stream().mapToInt(Integer::intValue).toArray();
        quantities = new double[values.length];
        inStock = new boolean[values.length];
    }

    @Override
    public void run() {
        RowDate date = layout.date();
        int day = date == null ? 0 : date.epochDay();
        boolean rowInStock = layout.stockFlag() == null || isInStock(layout.stockFlag());
        for (int i = 0; i < values.length; i++) {
            quantities[i] = layout.flagsOnly() ? 0 : quantity(values[i]);
            inStock[i] = layout.flagsOnly() ? isInStock(values[i]) : rowInStock;
        }
        SalesLines[] series = series();
        for (int i = 0; i < values.length; i++) {
            into.add(series[series.length == 1 ? 0 : i], date == null ? valueDays[i] : day, quantities[i], inStock[i]);
        }
    }

    private double quantity(Column column) {
        Cell cell = column.cell();
        if (Column.isUnknown(cell)) {
            return emptyIsZero && cell.isEmpty() ? 0 : DemandHistory.UNKNOWN;
        }
        if (cell.charAt(cell.length() - 1) == '%') {
            throw column.refusal(
                    BadInputException.quote(cell.toString()) + " is a share, not a quantity.",
                    "Give units, or another --quantity-column.");
        }
        return column.number();
    }

    private static boolean isInStock(Column flag) {
        return flag.isUnknown() || flag.flag() != flag.means(Meaning.OUT_OF_STOCK);
    }

    private SalesLines[] series() {
        for (Column blank : blankKeys) {
            if (!blank.isEmpty()) {
                throw blank.refusal(
                        "the cell is filled, but the column is empty in the first rows.",
                        "Fill it in everywhere, or leave it out of --keys.");
            }
        }
        seriesByKeyCells.start();
        for (Column key : keys) {
            seriesByKeyCells.append(key.cell());
        }
        SalesLines[] series = seriesByKeyCells.get();
        if (series == null) {
            series = newSeries();
            seriesByKeyCells.put(series);
        }
        return series;
    }

    private SalesLines[] newSeries() {
        List<String> cells = layout.keys().stream().map(Column::keyText).toList();
        Stream<List<String>> names = layout.shape() == Shape.COLUMN_PER_ITEM
                ? Stream.of(values).map(item -> Stream.concat(Stream.of(Column.composed(item.name())), cells.stream())
                        .toList())
                : Stream.of(cells);
        return names.map(parts -> new SeriesKey(
                        IntStream.of(keyOrder).mapToObj(parts::get).toList()))
                .map(into::linesOf)
                .toArray(SalesLines[]::new);
    }
}
