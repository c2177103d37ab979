package dev.almanac.application.planning;

import dev.almanac.application.table.Notes;
import dev.almanac.domain.replenishment.Lot;
import dev.almanac.domain.replenishment.OpenOrder;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.series.SeriesKey;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The open orders and the lots that go with a table of stock. */
public record StockDetails(Map<SeriesKey, List<OpenOrder>> orders, Map<SeriesKey, List<Lot>> lots) {
    /** The items with their orders and lots. What does not fit the stock is noted. */
    public List<StockItem> addTo(List<StockItem> stock, Notes notes) {
        List<StockItem> detailed = stock.stream()
                .map(item -> item.with(item.stock()
                        .withOrders(orders.getOrDefault(item.key(), List.of()))
                        .withLots(lots.getOrDefault(item.key(), List.of()))))
                .toList();
        Set<SeriesKey> stocked = stock.stream().map(StockItem::key).collect(Collectors.toSet());
        note(
                "Open orders are not used for %s without a stock row",
                orders.keySet().stream().filter(key -> !stocked.contains(key)), notes);
        note(
                "Lots are not used for %s without a stock row",
                lots.keySet().stream().filter(key -> !stocked.contains(key)), notes);
        note(
                "Lots exceed the stock on hand of %s, so the oldest count as sold",
                detailed.stream()
                        .filter(item -> item.stock().lotsGone().signum() > 0)
                        .map(StockItem::key),
                notes);
        return detailed;
    }

    private static void note(String finding, Stream<SeriesKey> concerned, Notes notes) {
        List<SeriesKey> keys = concerned.toList();
        if (!keys.isEmpty()) {
            notes.add(finding.replace("%s", Notes.count(keys.size(), "series")) + ": " + Matching.named(keys));
        }
    }
}
