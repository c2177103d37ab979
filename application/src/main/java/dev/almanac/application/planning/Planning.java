package dev.almanac.application.planning;

import dev.almanac.application.forecasting.Fallbacks;
import dev.almanac.application.forecasting.Outlook;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.replenishment.Proposal;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.Series;
import dev.almanac.domain.series.SeriesKey;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Use case: propose an order for each stock row.
 *
 * @param asOf the day on which stock was counted; null for the first day after the history
 */
public record Planning(Forecaster forecaster, @Nullable LocalDate asOf) {
    private static final List<String> COLUMNS =
            List.of("position", "cover_demand", "safety_stock", "order_up_to", "order_quantity", "reason", "method");

    /** A history older than this says too little about the day of the plan. */
    private static final int MOST_DAYS_AFTER_HISTORY = 366;

    private record Planned(Proposal proposal, @Nullable SeriesForecast forecast) {}

    public Table of(Study study, List<StockItem> stock) {
        DemandPanel panel = study.panel();
        LocalDate today = today(panel);
        Map<SeriesKey, Series> histories =
                panel.series().stream().collect(Collectors.toMap(Series::key, Function.identity()));
        int longest = stock.stream()
                .mapToInt(item -> horizon(item, today, panel))
                .max()
                .orElse(0);
        List<Series> stocked = stock.stream()
                .map(item -> histories.get(item.key()))
                .filter(Objects::nonNull)
                .toList();
        Fallbacks.requireAnyTaken(forecaster, stocked, study.calendar(longest));
        List<String> columns = Table.columns(panel.keyColumns(), COLUMNS);
        return table -> {
            Outlook outlook = study.outlook(forecaster, longest);
            Fallbacks fallbacks = new Fallbacks(forecaster);
            table.header(columns);
            study.workers()
                    .inOrder(stock, item -> plan(item, histories.get(item.key()), today, panel, outlook), planned -> {
                        write(planned, table);
                        fallbacks.count(
                                planned.proposal().item().key(),
                                planned.forecast() == null
                                        ? null
                                        : planned.forecast().objection());
                    });
            table.finish();
            fallbacks.report(study.notes());
            if (stocked.size() < stock.size()) {
                study.notes()
                        .add("No demand history for " + Notes.count(stock.size() - stocked.size(), "stock row") + ".");
            }
            if (stocked.size() < histories.size()) {
                study.notes()
                        .add("Not planned: " + Notes.count(histories.size() - stocked.size(), "series")
                                + " without a stock row.");
            }
        };
    }

    private LocalDate today(DemandPanel panel) {
        LocalDate latest = panel.nextDay().plusDays(MOST_DAYS_AFTER_HISTORY);
        if (asOf != null && (asOf.isBefore(panel.nextDay()) || asOf.isAfter(latest))) {
            throw new BadInputException(
                    "A plan cannot be made on " + asOf + " from demand up to "
                            + panel.nextDay().minusDays(1) + ".",
                    "Give --as-of a date from " + panel.nextDay() + " to " + latest + ".");
        }
        return asOf == null ? panel.nextDay() : asOf;
    }

    private static int horizon(StockItem item, LocalDate today, DemandPanel panel) {
        return Math.max(1, panel.axis().endPeriodBefore(today.plusDays(item.coverDays())) - panel.endPeriod());
    }

    private Planned plan(StockItem item, @Nullable Series series, LocalDate today, DemandPanel panel, Outlook outlook) {
        if (series == null) {
            return new Planned(Proposal.withoutHistory(item), null);
        }
        SeriesForecast result = outlook.forecast(series, horizon(item, today, panel));
        return new Planned(
                Proposal.of(item, result.forecast().totalOver(panel.axis(), today, today.plusDays(item.coverDays()))),
                result);
    }

    private static void write(Planned planned, RowSink table) {
        Proposal proposal = planned.proposal();
        table.key(proposal.item().key())
                .decimal(proposal.item().position())
                .decimal(proposal.coverDemand())
                .decimal(proposal.safetyStock())
                .decimal(proposal.orderUpTo())
                .decimal(proposal.orderQuantity())
                .text(proposal.reason())
                .text(
                        planned.forecast() == null
                                ? ""
                                : planned.forecast().model().method())
                .endRow();
    }
}
