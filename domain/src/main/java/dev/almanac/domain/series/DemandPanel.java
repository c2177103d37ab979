package dev.almanac.domain.series;

import dev.almanac.domain.calendar.TimeAxis;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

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
}
