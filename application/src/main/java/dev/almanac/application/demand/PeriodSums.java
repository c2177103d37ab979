package dev.almanac.application.demand;

import dev.almanac.application.table.Notes;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.Series;
import dev.almanac.domain.series.SeriesKey;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Sums rows into the periods of their timeline, and counts the periods whose demand turns out to be unknown. */
final class PeriodSums {
    private static final int LEFT_OUT = -1;

    /** Fewer dates than this may be a week or a month apart by chance. */
    private static final int DATES_TO_TELL_SPACING = 6;

    private final DemandRows rows;
    private final DemandRows stockFlags;
    private final Timeline timeline;
    private final int periods;
    private String firstReturn = "";
    private long periodsOfReturns;
    private long periodsOutOfStock;
    private int seriesWithoutFlags;

    PeriodSums(DemandRows rows, DemandRows stockFlags, Timeline timeline) {
        this.rows = rows;
        this.stockFlags = stockFlags;
        this.timeline = timeline;
        periods = timeline.endPeriod() - timeline.firstPeriod();
    }

    Timeline timeline() {
        return timeline;
    }

    DemandPanel toPanel(List<String> keyColumns, int seriesCount) {
        TimeAxis axis = timeline.axis();
        if (rows.dates().stream().noneMatch(timeline::isUsed)) {
            throw new BadInputException(
                    "no row lies on a workday of a whole " + axis.grain() + ".",
                    "Give more history, a shorter --period or other --workdays.");
        }
        long bytes = (long) seriesCount * periods * Float.BYTES;
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new BadInputException(
                    Notes.count(seriesCount, "series") + " of " + axis.grain().count(periods)
                            + " do not fit in memory.",
                    "Check the years and --keys, or grant more memory, as in JAVA_OPTS=-Xmx"
                            + (2 * bytes / (1 << 30) + 1) + "g.");
        }
        IntUnaryOperator periodOfRow = periodsOf(rows.dates());
        IntUnaryOperator periodOfFlag = periodsOfFlags();
        List<Series> series = new ArrayList<>();
        rows.drain((key, lines) -> {
            double[] demand = lines.totals(periods, periodOfRow);
            if (periodOfFlag != null) {
                hideStockOuts(key, demand, periodOfFlag);
            }
            hideReturns(key, demand);
            series.add(new Series(key, DemandHistory.of(timeline.firstPeriod(), demand)));
        });
        return new DemandPanel(keyColumns, axis, timeline.firstPeriod(), timeline.nextDay(), series);
    }

    /** What was taken as unknown, once the panel is made. */
    List<String> notes() {
        Grain grain = timeline.axis().grain();
        List<String> notes = new ArrayList<>();
        if (periodsOutOfStock > 0) {
            notes.add("Taken as unknown: " + Notes.count(periodsOutOfStock, grain.toString()) + " out of stock.");
        }
        if (seriesWithoutFlags > 0) {
            notes.add("Taken as always in stock: " + Notes.count(seriesWithoutFlags, "series") + " without flags.");
        }
        if (periodsOfReturns > 0) {
            notes.add("Taken as unknown: " + grain.count(periodsOfReturns) + " with more returns than sales, first "
                    + firstReturn + ".");
        }
        return notes;
    }

    private IntUnaryOperator periodsOf(List<LocalDate> dates) {
        long firstDay = dates.get(0).toEpochDay();
        int[] periodByDay = new int[(int) (dates.get(dates.size() - 1).toEpochDay() - firstDay) + 1];
        for (LocalDate date : dates) {
            periodByDay[(int) (date.toEpochDay() - firstDay)] =
                    timeline.isUsed(date) ? timeline.periodOf(date) - timeline.firstPeriod() : LEFT_OUT;
        }
        return day -> periodByDay[(int) (day - firstDay)];
    }

    private @Nullable IntUnaryOperator periodsOfFlags() {
        List<LocalDate> dates = stockFlags.dates();
        if (dates.size() >= DATES_TO_TELL_SPACING
                && Timeline.spacingOf(dates).compareTo(timeline.axis().grain()) > 0) {
            throw new BadInputException(
                    "the in-stock flags are by " + Timeline.spacingOf(dates) + ", but the period is a "
                            + timeline.axis().grain() + ".",
                    "Give a flag for each period, or a longer --period.");
        }
        return dates.isEmpty() ? null : periodsOf(dates);
    }

    private void hideStockOuts(SeriesKey key, double[] demand, IntUnaryOperator periodOfFlag) {
        SalesLines flags = stockFlags.find(key);
        if (flags == null) {
            seriesWithoutFlags++;
            return;
        }
        flags.forEach((day, flag) -> {
            int period = periodOfFlag.applyAsInt(day);
            if (period != LEFT_OUT && !DemandHistory.isKnown(flag) && DemandHistory.isKnown(demand[period])) {
                demand[period] = DemandHistory.UNKNOWN;
                periodsOutOfStock++;
            }
        });
    }

    /** Where returns outweigh sales, what was sold cannot be told. It was not nothing, so it is unknown. */
    private void hideReturns(SeriesKey key, double[] demand) {
        for (int i = 0; i < demand.length; i++) {
            if (demand[i] < 0) {
                if (periodsOfReturns++ == 0) {
                    firstReturn = key + " on " + timeline.axis().dateOf(timeline.firstPeriod() + i);
                }
                demand[i] = DemandHistory.UNKNOWN;
            }
        }
    }
}
