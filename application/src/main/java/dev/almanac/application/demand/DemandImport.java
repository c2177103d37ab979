package dev.almanac.application.demand;

import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.KeyNames;
import dev.almanac.application.table.Meaning;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSource;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.DemandPanel;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Use case: turn tables of sales into series, and say what was made of them. Rows of one series and period are summed;
 * a period without a row is zero; an empty quantity is unknown.
 */
public final class DemandImport {
    private final DemandOptions options;
    private final DemandRows rows = new DemandRows();
    private final DemandRows stockFlags = new DemandRows();
    private final List<String> sources = new ArrayList<>();
    private final List<Layout> layouts = new ArrayList<>();
    private long rowCount;

    public DemandImport(DemandOptions options) {
        this.options = options;
    }

    /** The series of a single table. */
    public static DemandPanel read(RowSource table, DemandOptions options, Notes notes) {
        return new DemandImport(options).add(InputTable.of(table, notes)).toPanel(notes);
    }

    /** Reads a table. Each may have its own layout, but all must have the same keys. */
    public DemandImport add(InputTable table) {
        Layout layout = new LayoutFinder(table, options, false).find();
        if (layout.flagsOnly()) {
            throw new BadInputException(
                            "the table holds yes and no, not quantities.",
                            "If these are in-stock flags, give it with --in-stock.")
                    .at(table.name());
        }
        return add(table, layout);
    }

    /** Reads a table of in-stock flags, after the sales. Where one says no, that period's demand is unknown. */
    public DemandImport addStockFlags(InputTable table) {
        Layout layout = new LayoutFinder(table, options, true).find();
        table.forEachRow(new RowReader(layout, keyOrder(table, layout), false, stockFlags));
        return this;
    }

    /** Sums the rows into periods, and forgets them. */
    public DemandPanel toPanel(Notes notes) {
        Totals totals = totals();
        try {
            PeriodSums sums = periodSums();
            DemandPanel panel = sums.toPanel(keyColumns(), totals.series());
            notes.add(summary(totals, panel));
            noteColumns(notes);
            new Findings(rows, totals, sums, shape()).notable().forEach(notes::add);
            return panel;
        } catch (BadInputException refusal) {
            throw refusal.at(source());
        }
    }

    DemandImport add(InputTable table, Layout layout) {
        sources.add(table.name());
        layouts.add(layout);
        table.forEachRow(
                new RowReader(layout, keyOrder(table, layout), table.options().emptyIsZero(), rows));
        rowCount += table.rowCount();
        return this;
    }

    void noteColumns(Notes notes) {
        layouts.stream()
                .map(DemandImport::reading)
                .distinct()
                .flatMap(Optional::stream)
                .forEach(notes::add);
    }

    long rowCount() {
        return rowCount;
    }

    DemandRows rows() {
        return rows;
    }

    Totals totals() {
        Totals totals = rows.totals(rowCount);
        if (totals == null) {
            throw new BadInputException("there are no rows under the header.", "Add a row for each date and series.")
                    .at(source());
        }
        return totals;
    }

    PeriodSums periodSums() {
        return new PeriodSums(rows, stockFlags, timeline(options));
    }

    /** Dates such as {@code 2026-W05} say what period a row is; other dates show it by their spacing. */
    Timeline timeline(DemandOptions wanted) {
        List<LocalDate> dates = rows.dates();
        Grain named = namedGrain();
        if (layouts.stream().anyMatch(layout -> layout.dateStyle().grain() != named)) {
            throw new BadInputException(
                    "the dates name periods of different lengths.", "Give files of the same period.");
        }
        if (wanted.period() != null && named.compareTo(wanted.period()) > 0) {
            throw new BadInputException(
                    "each row is a " + named + ", which cannot be cut into " + wanted.period() + "s.",
                    "Leave out --period.");
        }
        if (named == Grain.WEEK && wanted.weekEnding()) {
            throw new BadInputException(
                    "the dates are the numbers of weeks, not their last days.", "Leave out --week-ending.");
        }
        boolean oneDaysSales = shape() == Shape.TRANSACTIONS && dates.size() == 1;
        return named != Grain.DAY || oneDaysSales ? Timeline.ofRows(dates, named, wanted) : Timeline.of(dates, wanted);
    }

    Grain namedGrain() {
        return layouts.stream()
                .map(layout -> layout.dateStyle().grain())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    List<String> keyColumns() {
        return layouts.get(0).keyNames();
    }

    private Shape shape() {
        return layouts.get(0).shape();
    }

    /** Where each key of the first table is among this table's. */
    private int[] keyOrder(InputTable table, Layout layout) {
        return KeyNames.order(keyColumns(), layout.keyNames(), table.options()).orElseThrow(() -> new BadInputException(
                        "the keys are " + names(layout.keyNames()) + ", but those of " + sources.get(0) + " are "
                                + names(keyColumns()) + ".",
                        "Give all files the same key columns, or choose them with --keys.")
                .at(table.name()));
    }

    private String source() {
        return sources.size() <= 3
                ? String.join(", ", sources)
                : sources.get(0) + " and " + Notes.count(sources.size() - 1L, "other file");
    }

    private String summary(Totals totals, DemandPanel panel) {
        TimeAxis axis = panel.axis();
        return source() + ": " + Notes.count(totals.rows(), "row") + ", " + Notes.count(totals.series(), "series")
                + (panel.keyColumns().isEmpty() ? "" : " by " + names(panel.keyColumns())) + ", "
                + axis.grain().count(panel.endPeriod() - panel.firstPeriod()) + " from "
                + axis.dateOf(panel.firstPeriod())
                + " to " + axis.dateOf(panel.endPeriod() - 1) + ", total " + Notes.amount(totals.quantity()) + ".";
    }

    /** Nothing needs saying of a column that is in the plain form under Almanac's own name. */
    private static Optional<String> reading(Layout layout) {
        boolean plainPeriods = layout.shape() == Shape.COLUMN_PER_PERIOD;
        List<ColumnUse> notable = layout.uses().stream()
                .filter(use -> !(plainPeriods
                        && use.role() == ColumnUse.Role.QUANTITY
                        && use.form().isEmpty()))
                .filter(use -> use.role() != ColumnUse.Role.KEY)
                .filter(use -> !use.form().isEmpty()
                        || !Meaning.isSameName(use.name(), use.role().toString()))
                .sorted(Comparator.comparing(ColumnUse::role))
                .toList();
        return notable.isEmpty()
                ? Optional.empty()
                : Optional.of("Columns: " + String.join("; ", ColumnUse.describe(notable)) + ".");
    }

    private static String names(List<String> keys) {
        return keys.isEmpty() ? "none" : BadInputException.printable(String.join(", ", keys));
    }
}
