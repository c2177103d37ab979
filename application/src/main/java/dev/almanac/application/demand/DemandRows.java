package dev.almanac.application.demand;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.Dates;
import dev.almanac.application.table.Numbers;
import dev.almanac.application.table.RowSource;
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

/** All the rows of a table of demand, by series, before anything is known about periods. */
final class DemandRows {
    private final Map<SeriesKey, SalesLines> bySeries = new HashMap<>();
    private final int firstEpochDay = (int) LocalDate.of(1900, 1, 1).toEpochDay();
    private int[] rowsByDay = new int[0];
    private long count;
    private long unknown;

    static DemandRows read(RowSource rows, DemandColumns columns) {
        DemandRows read = new DemandRows();
        Column[] keyColumns = columns.keys().toArray(Column[]::new);
        String[] key = new String[keyColumns.length];
        SalesLines lines = null;
        while (rows.next()) {
            int day = (int) columns.date().readNumber(Dates::epochDay);
            double quantity = columns.quantity().isEmpty()
                    ? DemandHistory.UNKNOWN
                    : columns.quantity().readNumber(Numbers::number);
            // Most files keep a series' rows together, and then no row makes an object.
            if (lines == null || !holds(keyColumns, key)) {
                Arrays.setAll(key, i -> keyColumns[i].keyText());
                lines = read.bySeries.computeIfAbsent(SeriesKey.of(key), unused -> new SalesLines());
            }
            lines.add(day, quantity);
            read.count(day, quantity);
        }
        return read;
    }

    long count() {
        return count;
    }

    long unknownCount() {
        return unknown;
    }

    int seriesCount() {
        return bySeries.size();
    }

    /** The dates that have rows, in order. */
    List<LocalDate> dates() {
        return IntStream.range(0, rowsByDay.length)
                .filter(day -> rowsByDay[day] > 0)
                .mapToObj(day -> LocalDate.ofEpochDay((long) firstEpochDay + day))
                .toList();
    }

    int countOn(LocalDate date) {
        return rowsByDay[(int) date.toEpochDay() - firstEpochDay];
    }

    /** Hands over each series and forgets it, so that rows and series need not both fit in memory. */
    void drain(BiConsumer<SeriesKey, SalesLines> taker) {
        for (SeriesKey key : bySeries.keySet().stream().sorted().toList()) {
            taker.accept(key, Objects.requireNonNull(bySeries.remove(key)));
        }
    }

    private void count(int epochDay, double quantity) {
        int day = epochDay - firstEpochDay;
        if (day >= rowsByDay.length) {
            rowsByDay = Arrays.copyOf(rowsByDay, day + 1000);
        }
        rowsByDay[day]++;
        count++;
        unknown += DemandHistory.isKnown(quantity) ? 0 : 1;
    }

    private static boolean holds(Column[] columns, String[] key) {
        for (int i = 0; i < key.length; i++) {
            if (!key[i].contentEquals(columns[i].cell())) {
                return false;
            }
        }
        return true;
    }
}
