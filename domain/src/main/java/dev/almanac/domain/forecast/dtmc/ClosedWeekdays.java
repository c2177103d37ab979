package dev.almanac.domain.forecast.dtmc;

import dev.almanac.domain.calendar.AttributeClass;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.series.DemandHistory;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Finds the weekdays on which a series never sells. Smoothing cannot learn a factor of zero: each closed Sunday would
 * pull down the baseline and the month, for ever.
 */
final class ClosedWeekdays {
    /** A slow seller can miss a weekday by luck, so that must be less likely than this. */
    private static final double LUCK = 0.001;

    private ClosedWeekdays() {}

    /** Coefficients to start from: zero, but for the closed weekdays. */
    static CalendarEffects.Coefficients startFor(DemandHistory history, DemandCalendar calendar) {
        int[] seen = new int[calendar.axis().workdays().perWeek()];
        int[] sales = new int[seen.length];
        for (int period = history.firstPeriod(); period < history.endPeriod(); period++) {
            int weekday = calendar.attribute(AttributeClass.DAY, period);
            seen[weekday] += DemandHistory.isKnown(history.at(period)) ? 1 : 0;
            sales[weekday] += history.at(period) > 0 ? 1 : 0;
        }
        int allDays = IntStream.of(seen).sum();
        int allSales = IntStream.of(sales).sum();
        int openDays = IntStream.range(0, seen.length)
                .filter(day -> sales[day] > 0)
                .map(day -> seen[day])
                .sum();
        // The chance that sales scattered over all days would land on the open ones only.
        double logChance = CombinatoricsUtils.binomialCoefficientLog(openDays, allSales)
                - CombinatoricsUtils.binomialCoefficientLog(allDays, allSales);
        List<Double> weekdays = IntStream.range(0, seen.length)
                .mapToObj(day ->
                        logChance < Math.log(LUCK) && seen[day] > 0 && sales[day] == 0 ? CalendarEffects.CLOSED : 0)
                .toList();
        return new CalendarEffects.Coefficients(Map.of(AttributeClass.DAY, weekdays), Map.of());
    }
}
