package dev.almanac.application.planning;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.Header;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSource;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.replenishment.OrderConstraints;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Use case: read a table of stock. */
public final class StockImport {
    private StockImport() {}

    /**
     * The items in the table's order.
     *
     * @param keyColumns those of the demand
     * @param options by column name, the value for rows that have none of their own
     */
    public static List<StockItem> read(
            RowSource rows, List<String> keyColumns, Map<String, String> options, Notes notes) {
        Header header = new Header(rows);
        List<Column> keys = keyColumns.stream()
                .map(name -> header.require(
                        name, "Stock needs the key columns of the demand. Add it, or choose other --keys."))
                .toList();
        Supplier<BigDecimal> onHand = StockField.ON_HAND.in(header, options);
        Supplier<BigDecimal> onOrder = StockField.ON_ORDER.in(header, options);
        Supplier<BigDecimal> backorders = StockField.BACKORDERS.in(header, options);
        Supplier<Integer> leadTime = StockField.LEAD_TIME.in(header, options);
        Supplier<Integer> review = StockField.REVIEW.in(header, options);
        Supplier<Double> serviceLevel = StockField.SERVICE_LEVEL.in(header, options);
        Supplier<BigDecimal> packSize = StockField.PACK_SIZE.in(header, options);
        Supplier<BigDecimal> minOrder = StockField.MIN_ORDER.in(header, options);
        Map<SeriesKey, String> positions = new HashMap<>();
        List<StockItem> items = new ArrayList<>();
        while (rows.next()) {
            SeriesKey key = new SeriesKey(keys.stream().map(Column::keyText).toList());
            String earlier = positions.put(key, rows.position());
            if (earlier != null) {
                throw new BadInputException(
                                key + " already has stock on " + earlier + ".", "Keep one row for each series.")
                        .at(rows.name() + ", " + rows.position());
            }
            OrderConstraints constraints =
                    new OrderConstraints(minOrder.get(), packSize.get().signum() == 0 ? null : packSize.get());
            items.add(new StockItem(
                    key,
                    onHand.get(),
                    onOrder.get(),
                    backorders.get(),
                    leadTime.get(),
                    review.get(),
                    serviceLevel.get(),
                    constraints));
        }
        if (items.isEmpty()) {
            throw new BadInputException("there are no rows under the header.", "Add a row for each series to plan.")
                    .at(rows.name());
        }
        header.noteOthers(notes);
        return items;
    }
}
