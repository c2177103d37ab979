package dev.almanac.application.planning;

import dev.almanac.application.forecasting.Outlook;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.replenishment.ComingDemand;
import dev.almanac.domain.replenishment.Policy;
import dev.almanac.domain.replenishment.Proposal;
import dev.almanac.domain.replenishment.Stock;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.series.Series;
import dev.almanac.domain.series.SeriesKey;
import dev.almanac.domain.simulation.DailySales;
import dev.almanac.domain.simulation.Ledger;
import dev.almanac.domain.simulation.Replay;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One item's history, replayed under each policy on the same forecasts. */
final class ItemSimulation {
    private final StockItem item;
    private final List<StockItem> variants;
    private final Series series;
    private final Simulation simulation;
    private final TimeAxis axis;
    private List<Replay> replays = List.of();
    private LocalDate today;
    private @Nullable String objection;

    ItemSimulation(StockItem item, List<Policy> policies, Series series, TimeAxis axis, Simulation simulation) {
        try {
            this.variants = policies.stream().map(item::under).toList();
        } catch (BadInputException refusal) {
            throw refusal.at(item.key().toString());
        }
        this.item = item;
        this.series = series;
        this.axis = axis;
        this.simulation = simulation;
        this.today = simulation.from();
    }

    /** Goes on up to, but not including, a day. The model is fitted at the first review, and then only updated. */
    void runUntil(LocalDate until, Outlook outlook) {
        DailySales sales = new DailySales(series.history(), axis);
        SeriesForecast latest = null;
        for (; today.isBefore(until); today = today.plusDays(1)) {
            if (ChronoUnit.DAYS.between(simulation.from(), today)
                            % item.supply().reviewDays()
                    == 0) {
                latest = review(latest, outlook);
            }
            double demand = sales.on(today);
            replays.forEach(replay -> replay.pass(demand));
        }
    }

    private SeriesForecast review(@Nullable SeriesForecast earlier, Outlook outlook) {
        Planner planner = new Planner(simulation.rules(), axis, today);
        Subject known =
                outlook.subjectOf(new Series(series.key(), series.history().before(axis.periodOf(today))));
        int horizon = planner.horizon(item, known.history().endPeriod());
        SeriesForecast forecast = earlier == null
                ? outlook.forecast(known, horizon, FitLog.NONE)
                : outlook.advance(earlier, known, horizon);
        ComingDemand demand = planner.demandOf(item, known.history(), forecast, known.calendar());
        if (replays.isEmpty()) {
            replays = variants.stream().map(variant -> start(variant, demand)).toList();
        }
        replays.forEach(replay -> replay.review(demand));
        objection = objection == null ? forecast.objection() : objection;
        return forecast;
    }

    private Replay start(StockItem variant, ComingDemand demand) {
        StockItem opening = simulation.startAtLevel()
                ? variant.with(Stock.of(Proposal.of(variant, demand).orderUpTo(), BigDecimal.ZERO, BigDecimal.ZERO))
                : variant;
        return new Replay(opening, today, simulation.unmetDemand());
    }

    SeriesKey key() {
        return item.key();
    }

    /** The first objection that the method had to the series, if it had one. */
    @Nullable
    String objection() {
        return objection;
    }

    Ledger ledger(int policy) {
        return replays.get(policy).ledger();
    }
}
