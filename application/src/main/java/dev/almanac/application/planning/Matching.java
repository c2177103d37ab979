package dev.almanac.application.planning;

import dev.almanac.application.table.Notes;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.Series;
import dev.almanac.domain.series.SeriesKey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How stock rows and histories pair up.
 *
 * @param stocked the series that have a stock row
 */
public record Matching(List<Series> stocked, List<SeriesKey> withoutHistory, List<SeriesKey> withoutStock) {
    private static final int MOST_NAMED = 3;

    public static Matching of(DemandPanel panel, List<StockItem> stock) {
        Set<SeriesKey> unpaired =
                stock.stream().map(StockItem::key).collect(Collectors.toCollection(LinkedHashSet::new));
        List<Series> stocked = new ArrayList<>();
        List<SeriesKey> withoutStock = new ArrayList<>();
        for (Series series : panel.series()) {
            if (unpaired.remove(series.key())) {
                stocked.add(series);
            } else {
                withoutStock.add(series.key());
            }
        }
        return new Matching(stocked, List.copyOf(unpaired), withoutStock);
    }

    public void report(Notes notes) {
        if (!withoutHistory.isEmpty()) {
            notes.add("No demand history for " + Notes.count(withoutHistory.size(), "stock row") + ": "
                    + named(withoutHistory));
        }
        if (!withoutStock.isEmpty()) {
            notes.add("Not planned: " + Notes.count(withoutStock.size(), "series") + " without a stock row: "
                    + named(withoutStock));
        }
    }

    /** The first few, to end a sentence. */
    static String named(Collection<SeriesKey> keys) {
        return keys.stream().limit(MOST_NAMED).map(SeriesKey::toString).collect(Collectors.joining(", "))
                + (keys.size() > MOST_NAMED ? ", and so on." : ".");
    }
}
