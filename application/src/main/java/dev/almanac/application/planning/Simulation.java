package dev.almanac.application.planning;

import dev.almanac.application.forecasting.Fallbacks;
import dev.almanac.application.forecasting.Outlook;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.replenishment.Policy;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.safety.SafetyRules;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.SeriesKey;
import dev.almanac.domain.simulation.Ledger;
import dev.almanac.domain.simulation.Ledger.Measure;
import dev.almanac.domain.simulation.UnmetDemand;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Use case: replay history under several policies, each review knowing only the periods that had ended before it.
 *
 * @param policies none for all that every stock row has the numbers for
 * @param startAtLevel whether each policy starts with its own level on hand, in place of the stock rows' amounts
 * @param refitDays how often the method learns and is fitted anew; in between, models are only updated
 */
public record Simulation(
        Forecaster forecaster,
        SafetyRules rules,
        LocalDate from,
        List<Policy> policies,
        UnmetDemand unmetDemand,
        boolean startAtLevel,
        int refitDays,
        boolean bySeries) {
    private static final List<Measure> MEASURES = List.of(
            Measure.MEAN_STOCK,
            Measure.MEAN_STOCK_VALUE,
            Measure.WASTE,
            Measure.ORDERS,
            Measure.CYCLES,
            Measure.DEMAND,
            Measure.LOST,
            Measure.OPENING_STOCK,
            Measure.RECEIVED,
            Measure.SHIPPED,
            Measure.CLOSING_STOCK,
            Measure.OPENING_BACKORDERS,
            Measure.CLOSING_BACKORDERS,
            Measure.OPENING_ON_ORDER,
            Measure.ORDERED,
            Measure.CLOSING_ON_ORDER);

    private static final List<String> COLUMNS = Stream.concat(
                    Stream.of("policy", "service", "fill_rate"),
                    MEASURES.stream().map(measure -> measure.name().toLowerCase(Locale.ROOT)))
            .toList();

    public Simulation {
        policies = policies.stream().distinct().toList();
        if (refitDays < 1) {
            throw new BadInputException(
                    "Models cannot be refitted every " + refitDays + " days.", "Give --refit-days of 1 or more.");
        }
    }

    public void run(Study study, List<StockItem> stock, RowSink table) {
        DemandPanel panel = study.panel();
        List<String> columns = Table.columns(bySeries ? panel.keyColumns() : List.of(), COLUMNS);
        List<Policy> compared = policies.isEmpty() ? possibleFor(stock) : policies;
        List<ItemSimulation> items = stock.stream()
                .flatMap(item -> panel
                        .find(item.key())
                        .map(series -> new ItemSimulation(item, compared, series, panel.axis(), this))
                        .stream())
                .toList();
        if (items.isEmpty()) {
            throw new BadInputException("No stock row has a demand history.", "Spell the keys alike in both files.");
        }
        LocalDate end = end(panel);
        int daysAhead = stock.stream().mapToInt(StockItem::daysAhead).max().orElseThrow();
        Matching matching = Matching.of(panel, stock);
        Fallbacks.requireAnyTaken(forecaster, matching.stocked(), study.calendar(1));
        for (LocalDate start = from; start.isBefore(end); start = start.plusDays(refitDays)) {
            LocalDate until = Collections.min(List.of(start.plusDays(refitDays), end));
            int first = panel.axis().periodOf(start);
            Outlook outlook = study.before(first)
                    .outlook(forecaster, panel.axis().endPeriodBefore(until.plusDays(daysAhead)) - first);
            study.workers().forEach(items, item -> item.runUntil(until, outlook));
        }
        table.header(columns);
        write(items, compared, table);
        table.finish();
        Fallbacks fallbacks = new Fallbacks(forecaster);
        items.forEach(item -> fallbacks.count(item.key(), item.objection()));
        fallbacks.report(study.notes());
        matching.report(study.notes());
        study.notes()
                .add("Replayed " + Notes.count(items.size(), "series") + " from " + from + " to " + end.minusDays(1)
                        + ", with unmet demand " + Spelling.wordFor(unmetDemand) + ".");
    }

    private static List<Policy> possibleFor(List<StockItem> stock) {
        return Arrays.stream(Policy.values())
                .filter(policy -> stock.stream().allMatch(item -> item.targets().allow(policy)))
                .toList();
    }

    /** The day after the last whole period. At least one period must lie on either side of the start. */
    private LocalDate end(DemandPanel panel) {
        LocalDate earliest = panel.axis().lastDayOf(panel.firstPeriod()).plusDays(1);
        LocalDate last = panel.axis().lastDayOf(panel.endPeriod() - 1);
        if (earliest.isAfter(last)) {
            throw new BadInputException(
                    "One period of demand cannot be both learnt from and replayed.", "Import a longer history.");
        }
        if (from.isBefore(earliest) || from.isAfter(last)) {
            throw new BadInputException(
                    "The history cannot be replayed from " + from + ".",
                    "Give --from a date from " + earliest + " to " + last + ".");
        }
        return last.plusDays(1);
    }

    private void write(List<ItemSimulation> items, List<Policy> compared, RowSink table) {
        if (bySeries) {
            items.forEach(item -> write(List.of(item), compared, item.key(), table));
        } else {
            write(items, compared, SeriesKey.of(), table);
        }
    }

    private static void write(List<ItemSimulation> items, List<Policy> compared, SeriesKey key, RowSink table) {
        for (int policy = 0; policy < compared.size(); policy++) {
            Ledger ledger = new Ledger();
            for (ItemSimulation item : items) {
                ledger = ledger.plus(item.ledger(policy));
            }
            table.key(key)
                    .text(compared.get(policy).toString())
                    .number(ledger.cycleService())
                    .number(ledger.fillRate());
            for (Measure measure : MEASURES) {
                table.number(ledger.get(measure));
            }
            table.endRow();
        }
    }
}
