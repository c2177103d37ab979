package dev.almanac.application.planning;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSource;
import dev.almanac.domain.replenishment.Lot;
import dev.almanac.domain.series.SeriesKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Use case: read a table that says when the stock on hand expires. */
public final class LotsImport {
    private LotsImport() {}

    public static Map<SeriesKey, List<Lot>> read(RowSource rows, List<String> keyColumns, Notes notes) {
        KeyedRows table = new KeyedRows(rows, keyColumns);
        Column quantity = table.header().require("quantity", "Add it, with the amount that is left of each lot.");
        Column expiryDate =
                table.header().require("expiry_date", "Add it, with the last day on which each lot can be sold.");
        Map<SeriesKey, List<Lot>> lots = new LinkedHashMap<>();
        rows.forEachRow(() -> {
            Lot lot = new Lot(quantity.readAmount(StockValues::amount), expiryDate.date());
            lots.computeIfAbsent(table.key(), key -> new ArrayList<>()).add(lot);
        });
        table.header().noteOthers(notes);
        return lots;
    }
}
