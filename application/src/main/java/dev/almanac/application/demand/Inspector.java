package dev.almanac.application.demand;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.Dates;
import dev.almanac.application.table.Header;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.Meaning;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.DemandPanel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers an {@link Inspection} step by step, so that a refusal still leaves what was learnt before it. */
final class Inspector {
    private static final List<Meaning> STOCK = List.of(
            Meaning.ITEM,
            Meaning.LOCATION,
            Meaning.ON_HAND,
            Meaning.ON_ORDER,
            Meaning.BACKORDERS,
            Meaning.LEAD_TIME_DAYS,
            Meaning.SERVICE_LEVEL,
            Meaning.PACK_SIZE,
            Meaning.MIN_ORDER,
            Meaning.SUPPLIER,
            Meaning.UNIT_COST);

    private final InputTable table;
    private final DemandOptions options;
    private final Map<String, List<String>> stockColumns = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Layout layout;
    private @Nullable Totals totals;
    private Inspection.@Nullable Periods periods;

    Inspector(InputTable table, DemandOptions options) {
        this.table = table;
        this.options = options;
    }

    Inspection inspect() {
        Inspection.Refusal refusal = null;
        try {
            if (isStock()) {
                readStock();
            } else {
                readDemand();
            }
        } catch (BadInputException refused) {
            refusal = new Inspection.Refusal(refused.problem(), refused.remedy());
        }
        return new Inspection(
                table.name(),
                table.storage().traits(),
                layout == null ? null : layout.shape(),
                layout == null ? List.of() : layout.uses(),
                stockColumns,
                table.rowCount(),
                totals,
                periods,
                table.passedOver(),
                table.badRows().count(),
                table.badRows().problems(),
                Stream.concat(table.guesses().stream(), warnings.stream()).toList(),
                table.question().orElse(null),
                refusal);
    }

    private boolean isStock() {
        List<Column> columns = new Header(table).unused();
        return options.dateColumn() == null
                && columns.stream().anyMatch(column -> column.means(Meaning.ON_HAND))
                && columns.stream().noneMatch(column -> column.means(Meaning.DATE) || Dates.isDate(column.name()));
    }

    private void readStock() {
        Header header = new Header(table);
        for (Meaning meaning : STOCK) {
            List<Column> found = header.named(meaning.column());
            found = found.isEmpty() ? Header.bestNamed(meaning, header.unused()) : found;
            if (!found.isEmpty()) {
                stockColumns.put(
                        meaning.column(),
                        found.stream().map(header::use).map(Column::name).toList());
            }
        }
        table.forEachRow(() -> {});
    }

    private void readDemand() {
        Layout found = new LayoutFinder(table, options, false).find();
        layout = found;
        DemandImport demand = new DemandImport(options).add(table, found);
        Totals read = demand.totals();
        totals = read;
        if (found.flagsOnly()) {
            warnings.add(
                    "These are in-stock flags, not demand. Give them with --in-stock: each no makes that period's demand unknown.");
            return;
        }
        try {
            PeriodSums sums = demand.periodSums();
            DemandPanel panel = sums.toPanel(demand.keyColumns(), read.series());
            TimeAxis axis = panel.axis();
            periods = new Inspection.Periods(
                    axis.grain(),
                    panel.endPeriod() - panel.firstPeriod(),
                    axis.dateOf(panel.firstPeriod()),
                    axis.dateOf(panel.endPeriod() - 1));
            warnings.addAll(new Findings(demand.rows(), read, sums, found.shape()).all(panel));
        } catch (BadInputException refusal) {
            throw refusal.at(table.name());
        }
    }
}
