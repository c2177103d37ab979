package dev.almanac.application.planning;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSource;
import dev.almanac.domain.replenishment.OpenOrder;
import dev.almanac.domain.series.SeriesKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Use case: read a table of open orders. */
public final class OrdersImport {
    private OrdersImport() {}

    /** Each series' orders. One reference may have several rows, for a delivery in parts. */
    public static Map<SeriesKey, List<OpenOrder>> read(RowSource rows, List<String> keyColumns, Notes notes) {
        KeyedRows table = new KeyedRows(rows, keyColumns);
        Column reference = table.header().require("reference", "Add it, with the number of each order.");
        Column quantity = table.header().require("quantity", "Add it, with the amount still to come.");
        Column dueDate = table.header().require("due_date", "Add it, or give only the total as on_order in the stock.");
        Optional<Column> proposalId = table.header().find("proposal_id");
        Map<SeriesKey, List<OpenOrder>> orders = new LinkedHashMap<>();
        rows.forEachRow(() -> {
            if (reference.isEmpty()) {
                throw reference.refusal("the cell is empty.", "Fill in the number of the order.");
            }
            OpenOrder order = new OpenOrder(
                    reference.text(),
                    quantity.readAmount(StockValues::amount),
                    dueDate.date(),
                    proposalId.filter(id -> !id.isEmpty()).map(Column::text).orElse(null));
            orders.computeIfAbsent(table.key(), key -> new ArrayList<>()).add(order);
        });
        table.header().noteOthers(notes);
        return orders;
    }
}
