package dev.almanac.domain.simulation;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.series.DemandHistory;
import java.time.LocalDate;

/** A history's demand on each calendar day. */
public record DailySales(DemandHistory history, TimeAxis axis) {
    /** A period's demand comes evenly over its workdays, whole units staying whole. Before the launch it is unknown. */
    public double on(LocalDate date) {
        int period = axis.periodOf(date);
        if (period < history.firstPeriod()) {
            return DemandHistory.UNKNOWN;
        }
        if (!axis.workdays().contains(date)) {
            return 0;
        }
        double total = history.at(period);
        LocalDate first = axis.firstDayOf(period);
        int days = axis.workdays().between(first, axis.lastDayOf(period).plusDays(1));
        int earlier = axis.workdays().between(first, date);
        return total == Math.rint(total)
                ? Math.floor(total * (earlier + 1) / days + 0.5) - Math.floor(total * earlier / days + 0.5)
                : total / days;
    }
}
