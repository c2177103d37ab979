package dev.almanac.application.planning;

import dev.almanac.application.forecasting.Fallbacks;
import dev.almanac.application.forecasting.Outlook;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.replenishment.StockItem;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A plan that has passed all checks, and is worked out as it is read. */
public final class Plan {
    private final Study study;
    private final List<StockItem> stock;
    private final Forecaster forecaster;
    private final Planner planner;
    private final Matching matching;
    private final int longestHorizon;

    Plan(Study study, List<StockItem> stock, Forecaster forecaster, Planner planner) {
        this.study = study;
        this.stock = stock;
        this.forecaster = forecaster;
        this.planner = planner;
        this.matching = Matching.of(study.panel(), stock);
        this.longestHorizon = stock.stream().mapToInt(this::horizon).max().orElse(1);
        Fallbacks.requireAnyTaken(forecaster, matching.stocked(), study.calendar(longestHorizon));
    }

    /** Forecasts and plans each item, and hands them on in the order of the stock. */
    public void forEach(Consumer<PlannedItem> then) {
        Outlook outlook = study.outlook(forecaster, longestHorizon);
        Fallbacks fallbacks = new Fallbacks(forecaster);
        study.workers().inOrder(stock, item -> plan(item, outlook), planned -> {
            fallbacks.count(planned.proposal().item().key(), planned.objection());
            then.accept(planned);
        });
        fallbacks.report(study.notes());
        matching.report(study.notes());
    }

    /** Writes the proposals, and their projections if there is a table for them. A summary goes to the notes. */
    public void writeTo(RowSink proposals, @Nullable RowSink projections) {
        List<String> keys = study.panel().keyColumns();
        if (projections != null) {
            projections.header(Table.columns(keys, PlanTables.PROJECTION_COLUMNS));
        }
        proposals.header(Table.columns(keys, PlanTables.PROPOSAL_COLUMNS));
        PlanSummary summary = new PlanSummary();
        forEach(planned -> {
            summary.add(planned.proposal());
            PlanTables.writeProposal(planned, proposals);
            if (projections != null) {
                PlanTables.writeProjection(planned, projections);
            }
        });
        proposals.finish();
        if (projections != null) {
            projections.finish();
        }
        summary.report(study.notes());
    }

    private PlannedItem plan(StockItem item, Outlook outlook) {
        return study.panel()
                .find(item.key())
                .map(outlook::subjectOf)
                .map(series -> planner.plan(
                        item,
                        series.history(),
                        outlook.forecast(series, horizon(item), FitLog.NONE),
                        series.calendar()))
                .orElseGet(() -> planner.planWithoutHistory(item));
    }

    private int horizon(StockItem item) {
        return planner.horizon(item, study.panel().endPeriod());
    }
}
