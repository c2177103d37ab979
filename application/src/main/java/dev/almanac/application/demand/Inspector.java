package dev.almanac.application.demand;

import dev.almanac.application.table.InputTable;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.series.DemandPanel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers an {@link Inspection} step by step, so that a refusal still leaves what was learnt before it. */
final class Inspector {
    private final InputTable table;
    private final DemandOptions options;

    private final List<String> warnings = new ArrayList<>();
    private Inspection.@Nullable Side side;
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
            SideTable.of(table)
                    .filter(kind -> options.dateColumn() == null)
                    .ifPresentOrElse(this::read, this::readDemand);
        } catch (BadInputException refused) {
            refusal = new Inspection.Refusal(refused.problem(), refused.remedy());
        }
        return new Inspection(
                table.name(),
                table.storage().traits(),
                layout == null ? null : layout.shape(),
                layout == null ? List.of() : layout.uses(),
                side,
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

    private void read(SideTable kind) {
        side = new Inspection.Side(Spelling.wordFor(kind), kind.columnsIn(table));
        kind.read(table, options.keyColumns(), note -> warnings.add(note.replace(table.name() + ": ", "")));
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
