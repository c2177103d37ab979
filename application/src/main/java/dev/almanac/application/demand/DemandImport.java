package dev.almanac.application.demand;

import dev.almanac.application.table.Header;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSource;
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
import java.util.function.Predicate;

/** Use case: turn a table of sales into series, and say what was made of it. */
public final class DemandImport {
    private static final int LEFT_OUT = -1;

    private final String source;
    private final DemandRows rows;
    private final List<LocalDate> dates;
    private final Timeline timeline;
    private String firstReturn = "";
    private long periodsOfReturns;

    private DemandImport(String source, DemandRows rows, DemandOptions options) {
        this.source = source;
        this.rows = rows;
        dates = rows.dates();
        if (dates.isEmpty()) {
            throw new BadInputException("there are no rows under the header.", "Add a row for each date and series.");
        }
        timeline = Timeline.of(dates, options);
    }

    /**
     * Rows of one series and period are summed; a period without a row is zero; an empty quantity is unknown.
     *
     * @throws BadInputException with the place of the first fault
     */
    public static DemandPanel read(RowSource table, DemandOptions options, Notes notes) {
        Header header = new Header(table);
        DemandColumns columns = DemandColumns.find(header, options);
        DemandRows rows = DemandRows.read(table, columns);
        try {
            DemandImport reading = new DemandImport(table.name(), rows, options);
            DemandPanel panel = reading.toPanel(columns.keyNames());
            reading.describe(panel, notes);
            return panel;
        } catch (BadInputException refusal) {
            throw refusal.at(table.name());
        }
    }

    private DemandPanel toPanel(List<String> keyColumns) {
        int first = timeline.firstPeriod();
        int periods = timeline.endPeriod() - first;
        long firstDay = dates.get(0).toEpochDay();
        int[] periodByDay = new int[(int) (dates.get(dates.size() - 1).toEpochDay() - firstDay) + 1];
        for (LocalDate date : dates) {
            periodByDay[(int) (date.toEpochDay() - firstDay)] =
                    isUsed(date) ? timeline.periodOf(date) - first : LEFT_OUT;
        }
        if (dates.stream().noneMatch(this::isUsed)) {
            throw new BadInputException(
                    "no row lies on a workday of a whole " + timeline.axis().grain() + ".",
                    "Give more history, a shorter --period or other --workdays.");
        }
        if ((long) rows.seriesCount() * periods * Double.BYTES
                > Runtime.getRuntime().maxMemory()) {
            throw new BadInputException(
                    Notes.count(rows.seriesCount(), "series") + " of "
                            + timeline.axis().grain().count(periods) + " do not fit in memory.",
                    "Check the years and --keys, or grant more memory with JAVA_OPTS=-Xmx16g.");
        }
        List<Series> series = new ArrayList<>();
        rows.drain((key, lines) -> {
            double[] demand = lines.totals(periods, day -> periodByDay[(int) (day - firstDay)]);
            hideReturns(key, demand);
            series.add(new Series(key, DemandHistory.of(first, demand)));
        });
        return new DemandPanel(keyColumns, timeline.axis(), first, timeline.nextDay(), series);
    }

    private boolean isUsed(LocalDate date) {
        int period = timeline.periodOf(date);
        return !timeline.isDayOff(date) && period >= timeline.firstPeriod() && period < timeline.endPeriod();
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

    private void describe(DemandPanel panel, Notes notes) {
        TimeAxis axis = panel.axis();
        String keys = panel.keyColumns().isEmpty()
                ? ""
                : " by " + BadInputException.printable(String.join(", ", panel.keyColumns()));
        notes.add(source + ": " + Notes.count(rows.count(), "row") + ", "
                + Notes.count(panel.series().size(), "series") + keys + ", "
                + axis.grain().count(panel.endPeriod() - panel.firstPeriod()) + " from "
                + axis.dateOf(panel.firstPeriod()) + " to "
                + axis.dateOf(panel.endPeriod() - 1) + ".");
        if (rows.unknownCount() > 0) {
            notes.add("Taken as unknown: " + Notes.count(rows.unknownCount(), "row") + " without a quantity.");
        }
        if (periodsOfReturns > 0) {
            notes.add("Taken as unknown: " + axis.grain().count(periodsOfReturns)
                    + " with more returns than sales, first " + firstReturn + ".");
        }
        noteLeftOut(timeline::isDayOff, "outside the workdays", notes);
        noteLeftOut(
                date -> !timeline.isDayOff(date) && !isUsed(date),
                "of an unfinished first or last " + axis.grain(),
                notes);
        if (timeline.rowAxis().grain() == Grain.WEEK && axis.grain() != Grain.WEEK) {
            notes.add("Weeks are not split: each counts in the " + axis.grain() + " that holds its middle day.");
        }
        for (int i = 1; i < dates.size(); i++) {
            if (dates.get(i - 1).plusYears(1).isBefore(dates.get(i))) {
                notes.add("No rows between " + dates.get(i - 1) + " and " + dates.get(i)
                        + ", which counts as no demand. Is a year mistyped?");
            }
        }
    }

    private void noteLeftOut(Predicate<LocalDate> which, String why, Notes notes) {
        long count = dates.stream().filter(which).mapToLong(rows::countOn).sum();
        if (count > 0) {
            notes.add("Left out: " + Notes.count(count, "row") + " " + why + ".");
        }
    }
}
