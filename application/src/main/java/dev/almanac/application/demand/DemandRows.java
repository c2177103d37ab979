package dev.almanac.application.demand;

import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.SeriesKey;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All the rows of some tables of demand, by series, before anything is known about periods. */
final class DemandRows {
    private static final int FIRST_EPOCH_DAY = (int) LocalDate.of(1899, 12, 1).toEpochDay();

    private final Map<SeriesKey, SalesLines> bySeries = new HashMap<>();
    private int[] countByDay = new int[0];
    private double total;
    private long unknown;
    private long outOfStock;
    private long returns;
    private double returned;

    SalesLines linesOf(SeriesKey key) {
        return bySeries.computeIfAbsent(key, unused -> new SalesLines());
    }

    @Nullable
    SalesLines find(SeriesKey key) {
        return bySeries.get(key);
    }

    /** What was sold while out of stock counts in the total, but says too little about demand to be learnt from. */
    void add(SalesLines series, int epochDay, double quantity, boolean inStock) {
        series.add(epochDay, inStock ? quantity : DemandHistory.UNKNOWN);
        int day = epochDay - FIRST_EPOCH_DAY;
        if (day >= countByDay.length) {
            countByDay = Arrays.copyOf(countByDay, day + 1000);
        }
        countByDay[day]++;
        outOfStock += inStock ? 0 : 1;
        if (!DemandHistory.isKnown(quantity)) {
            unknown += inStock ? 1 : 0;
            return;
        }
        total += quantity;
        if (quantity < 0) {
            returns++;
            returned -= quantity;
        }
    }

    int seriesCount() {
        return bySeries.size();
    }

    /** Null if there are no rows. */
    @Nullable
    Totals totals(long rows) {
        List<LocalDate> dates = dates();
        return dates.isEmpty()
                ? null
                : new Totals(
                        rows,
                        bySeries.size(),
                        dates.get(0),
                        dates.get(dates.size() - 1),
                        total,
                        returns,
                        returned,
                        unknown,
                        outOfStock);
    }

    /** The dates that have rows, in order. */
    List<LocalDate> dates() {
        return IntStream.range(0, countByDay.length)
                .filter(day -> countByDay[day] > 0)
                .mapToObj(day -> LocalDate.ofEpochDay((long) FIRST_EPOCH_DAY + day))
                .toList();
    }

    int countOn(LocalDate date) {
        return countByDay[(int) date.toEpochDay() - FIRST_EPOCH_DAY];
    }

    /** Hands over each series and forgets it, so that rows and series need not both fit in memory. */
    void drain(BiConsumer<SeriesKey, SalesLines> taker) {
        for (SeriesKey key : bySeries.keySet().stream().sorted().toList()) {
            taker.accept(key, Objects.requireNonNull(bySeries.remove(key)));
        }
    }
}
