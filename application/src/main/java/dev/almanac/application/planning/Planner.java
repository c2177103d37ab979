package dev.almanac.application.planning;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.replenishment.ComingDemand;
import dev.almanac.domain.replenishment.Proposal;
import dev.almanac.domain.replenishment.SafetyFloor;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.safety.SafetyRules;
import dev.almanac.domain.series.DemandHistory;
import java.time.LocalDate;
import java.util.Optional;

/** Plans single items on one day, from forecasts that are already made. Threads can share it. */
public record Planner(SafetyRules rules, TimeAxis axis, LocalDate today) {
    /** How many periods the item's forecast must have, if it starts with {@code firstPeriod}. */
    public int horizon(StockItem item, int firstPeriod) {
        return axis.endPeriodBefore(today.plusDays(item.daysAhead())) - firstPeriod;
    }

    /** The forecast follows the history and reaches the {@link #horizon}. It need not be the model's own. */
    public PlannedItem plan(StockItem item, DemandHistory history, SeriesForecast forecast, DemandCalendar calendar) {
        ComingDemand demand = demandOf(item, history, forecast, calendar);
        return new PlannedItem(
                Proposal.of(item, demand), demand, forecast.model().method(), forecast.objection());
    }

    /** Nothing is expected to sell, so only backorders and a fixed minimum call for an order. */
    public PlannedItem planWithoutHistory(StockItem item) {
        ComingDemand demand = ComingDemand.withoutHistory(axis, today, item.daysAhead());
        return new PlannedItem(Proposal.of(item, demand), demand, "", null);
    }

    /** Lifts are taken off the forecast: in a plan the rules are a floor, and do not stack on the safety stock. */
    ComingDemand demandOf(StockItem item, DemandHistory history, SeriesForecast result, DemandCalendar calendar) {
        Forecast forecast = result.forecast().withoutLifts();
        Optional<SafetyFloor> floor = SafetyFloor.of(
                rules, history, forecast, axis, (first, count) -> result.model().factorsIn(first, count, calendar));
        return ComingDemand.of(forecast, axis, today, item.daysAhead(), floor.orElse(null));
    }
}
