package dev.almanac.application.runs;

import dev.almanac.application.history.StoredSeries;
import dev.almanac.application.packed.Cells;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.planning.PlanTables;
import dev.almanac.application.planning.PlannedItem;
import dev.almanac.application.planning.Planner;
import dev.almanac.application.store.Alert;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.replenishment.Proposal;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.replenishment.Supply;
import dev.almanac.domain.safety.SafetyRules;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.SeriesKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Forecasts, scores and plans the series of one range of keys. It only reads the store. */
final class Partition {
    /** All that a run gives for one key. */
    static final class Outcome {
        final Tally tally = new Tally();

        @Nullable
        Block state;

        @Nullable
        Block forecast;

        @Nullable
        ProposedOrder proposal;

        List<Alert> alerts = List.of();

        /** With {@link #planned}, what the stored forms were made from. */
        @Nullable
        SeriesForecast published;

        @Nullable
        PlannedItem planned;
    }

    private final Setup setup;
    private final Selection selection;
    private final Map<SeriesKey, StockItem> stock = new HashMap<>();
    private final Map<SeriesKey, String> proposalIds = new HashMap<>();
    private final Map<SeriesKey, Overrides> overrides = new HashMap<>();
    private final Map<SeriesKey, byte[]> earlierForecasts = new HashMap<>();

    /** @param idPrefix starts the ids of its proposals */
    Partition(Setup setup, Selection selection, String idPrefix) {
        this.setup = setup;
        this.selection = selection;
        for (StockItem item : setup.studies.inputs().stock(selection)) {
            stock.put(item.key(), item);
            proposalIds.put(item.key(), idPrefix + stock.size());
        }
        setup.store
                .blocks()
                .list(setup.shelves.overrides(), selection)
                .forEach(block -> overrides.put(block.key(), Overrides.of(block)));
    }

    /** Has the forecasts of that run scored. */
    Partition scoring(long run) {
        setup.store
                .blocks()
                .list(setup.shelves.forecasts(run), selection)
                .forEach(block -> earlierForecasts.put(block.key(), block.bytes()));
        return this;
    }

    /** In key order. The models of {@code resumed} are moved forward where they still hold. */
    List<Outcome> work(@Nullable Run resumed) {
        List<StoredSeries> series = setup.studies.demand().series(selection);
        Modelling modelling = new Modelling(setup, this::horizonOf);
        if (resumed != null) {
            modelling.resume(resumed, selection, series);
        }
        Stream<SeriesKey> newItems =
                setup.store.blocks().list(setup.shelves.newItems(setup.run.number()), selection).stream()
                        .map(Block::key);
        Map<SeriesKey, Modelling.Modelled> modelled =
                modelling
                        .of(Stream.concat(series.stream().map(StoredSeries::key), newItems)
                                .toList())
                        .stream()
                        .collect(Collectors.toMap(one -> one.series().key(), Function.identity()));
        List<Outcome> outcomes = new ArrayList<>();
        setup.studies
                .workers()
                .inOrder(
                        Stream.concat(modelled.keySet().stream(), stock.keySet().stream())
                                .distinct()
                                .sorted()
                                .toList(),
                        key -> outcomeOf(key, modelled.get(key), stock.get(key)),
                        outcomes::add);
        return outcomes;
    }

    private int horizonOf(SeriesKey key) {
        StockItem item = stock.get(key);
        return item == null ? setup.horizon : Math.max(setup.horizon, setup.planner.horizon(item, setup.end()));
    }

    private Outcome outcomeOf(SeriesKey key, Modelling.@Nullable Modelled series, @Nullable StockItem item) {
        Outcome outcome = new Outcome();
        SeriesAlerts alerts = new SeriesAlerts(setup, key, item);
        outcome.tally.countIf(Tally.Sum.SERIES, series != null);
        try {
            if (series != null) {
                forecast(series, item, outcome, alerts);
            } else if (item != null) {
                outcome.tally.add(Tally.Sum.WITHOUT_HISTORY, 1);
                propose(setup.planner.planWithoutHistory(item), outcome, alerts);
            }
        } catch (RuntimeException failure) {
            // One series among thousands must not stop the rest, whatever went wrong in its arithmetic.
            alerts.failed("could not be planned (" + failure + ")");
        }
        outcome.alerts = alerts.found();
        outcome.tally.add(Tally.Sum.EXCEPTIONS, outcome.alerts.size());
        outcome.tally.countIf(Tally.Sum.FAILED, outcome.alerts.stream().anyMatch(alert -> alert.kind()
                .equals(AlertKind.FAILED.toString())));
        return outcome;
    }

    private void forecast(Modelling.Modelled series, @Nullable StockItem item, Outcome outcome, SeriesAlerts alerts) {
        SeriesKey key = series.series().key();
        DemandHistory history = series.series().history();
        SeriesForecast result = series.result();
        IntPredicate overridden = period -> false;
        Planner planner = setup.planner;
        Overrides own = overrides.get(key);
        if (own != null
                && IntStream.range(setup.end(), result.forecast().endPeriod()).anyMatch(own.covers(setup.axis()))) {
            overridden = own.covers(setup.axis());
            result = new SeriesForecast(
                    result.model(), own.applyTo(result.forecast(), setup.axis()), result.objection());
            // A safety rule would lift what a planner has lowered.
            planner = new Planner(SafetyRules.NONE, planner.axis(), planner.today());
        }
        outcome.published = result;
        outcome.state = series.state() == null ? null : series.state().toBlock();
        outcome.forecast = StoredForecast.pack(
                key, result.model().method(), result.forecast(), overridden, setup.horizon, setup.probabilities);
        outcome.tally.countIf(Tally.Sum.FITTED, series.fitted());
        outcome.tally.countIf(Tally.Sum.FELL_BACK, result.objection() != null);
        outcome.tally.countIf(Tally.Sum.DORMANT, isDormant(history, result.forecast()));
        Optional.ofNullable(earlierForecasts.get(key))
                .ifPresent(earlier -> outcome.tally.score(
                        new StoredForecast(earlier), history, setup.axis().seasonLength()));
        Optional.ofNullable(result.objection())
                .filter(objection -> objection.startsWith(Forecaster.NOT_FITTED))
                .ifPresent(alerts::failed);
        alerts.inDemand(series);
        if (item != null) {
            propose(planner.plan(item, history, result, series.calendar()), outcome, alerts);
        }
    }

    /** Nothing has sold for half a year, and less than one unit is expected to. */
    private boolean isDormant(DemandHistory history, Forecast forecast) {
        int quietFrom = setup.axis().periodOf(setup.studies.frame().nextDay().minusWeeks(26));
        return IntStream.range(Math.max(quietFrom, history.firstPeriod()), history.endPeriod())
                        .noneMatch(period -> history.at(period) > 0)
                && IntStream.range(setup.end(), setup.end() + setup.horizon)
                                .mapToDouble(forecast::meanIn)
                                .sum()
                        < 1;
    }

    private void propose(PlannedItem planned, Outcome outcome, SeriesAlerts alerts) {
        Proposal proposal = planned.proposal();
        Supply supply = proposal.item().supply();
        SeriesKey key = proposal.item().key();
        outcome.planned = planned;
        outcome.proposal = new ProposedOrder(
                setup.run.dataset(),
                setup.run.number(),
                Objects.requireNonNull(proposalIds.get(key)),
                1,
                ProposedOrder.Status.undecided(proposal.orderQuantity()),
                supply.supplier().isEmpty() ? null : supply.supplier(),
                proposal.orderQuantity(),
                proposal.orderQuantity(),
                supply.unitCost().signum() == 0 ? null : supply.unitCost(),
                proposal.dueDate(),
                null,
                null,
                Cells.written(PlanTables.PROPOSAL_COLUMNS, row -> PlanTables.writeProposal(planned, row))
                        .packInto(new Packer())
                        .toBlock(key));
        outcome.tally.add(Tally.Sum.STOCK_ROWS, 1);
        outcome.tally.countIf(Tally.Sum.PROPOSALS, proposal.isOrder());
        outcome.tally.add(Tally.Sum.ORDER_VALUE, proposal.orderValue().doubleValue());
        alerts.inPlan(planned);
    }
}
