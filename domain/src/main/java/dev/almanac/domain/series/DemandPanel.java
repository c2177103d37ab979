package dev.almanac.domain.series;

import dev.almanac.domain.calendar.TimeAxis;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Series that share an axis and end together, in key order.
 *
 * @param keyColumns the names of the keys' parts
 * @param firstPeriod the first period of the data; a series may start later
 * @param nextDay the first day that the data does not cover. If it lies inside a period, that unfinished period is not
 *     history but the first to be forecast.
 */
public record DemandPanel(
        List<String> keyColumns, TimeAxis axis, int firstPeriod, LocalDate nextDay, List<Series> series) {
    public DemandPanel {
        keyColumns = List.copyOf(keyColumns);
        series = series.stream().sorted(Comparator.comparing(Series::key)).toList();
        int end = axis.periodOf(nextDay);
        for (Series one : series) {
            if (one.history().endPeriod() != end || one.history().firstPeriod() < firstPeriod) {
                throw new IllegalArgumentException(one.key() + " does not fit the periods of its panel");
            }
        }
    }

    /** The period after the last whole one: the first to be forecast. */
    public int endPeriod() {
        return axis.periodOf(nextDay);
    }

    /** The panel as it stood before the period. */
    public DemandPanel before(int period) {
        return period >= endPeriod()
                ? this
                : new DemandPanel(
                        keyColumns,
                        axis,
                        firstPeriod,
                        axis.firstDayOf(period),
                        series.stream()
                                .map(one -> new Series(one.key(), one.history().before(period)))
                                .toList());
    }

    public Optional<Series> find(SeriesKey key) {
        int index = Collections.binarySearch(
                series, new Series(key, DemandHistory.of(0)), Comparator.comparing(Series::key));
        return index < 0 ? Optional.empty() : Optional.of(series.get(index));
    }

    /** The key of another item at the same place. */
    public SeriesKey withItem(SeriesKey key, String item) {
        List<String> values = new ArrayList<>(key.values());
        values.set(itemPartOf(keyColumns), item);
        return new SeriesKey(values);
    }

    /** Which part of a key is the item: that in the column of this name, or else the first. */
    public static int itemPartOf(List<String> keyColumns) {
        return IntStream.range(0, keyColumns.size())
                .filter(part -> keyColumns.get(part).equalsIgnoreCase("item"))
                .findFirst()
                .orElse(0);
    }
}
