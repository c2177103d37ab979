package dev.almanac.application.runs;

import dev.almanac.application.planning.PlannedItem;
import dev.almanac.application.store.Alert;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.replenishment.Amounts;
import dev.almanac.domain.replenishment.Flag;
import dev.almanac.domain.replenishment.OpenOrder;
import dev.almanac.domain.replenishment.Projection;
import dev.almanac.domain.replenishment.Proposal;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what a planner should look at in one series. A cost is the units at stake, times their cost if that is known. */
final class SeriesAlerts {
    private final Setup setup;
    private final SeriesKey key;
    private final double unitCost;
    private final List<Alert> found = new ArrayList<>();

    SeriesAlerts(Setup setup, SeriesKey key, @Nullable StockItem item) {
        this.setup = setup;
        this.key = key;
        this.unitCost = item == null || item.supply().unitCost().signum() == 0
                ? 1
                : item.supply().unitCost().doubleValue();
    }

    List<Alert> found() {
        return found;
    }

    void inDemand(Modelling.Modelled series) {
        Grain grain = setup.axis().grain();
        series.monitor()
                .alarm()
                .filter(this::isNews)
                .ifPresent(alarm -> add(
                        AlertKind.ALARM,
                        dateOf(alarm),
                        Math.abs(alarm.error()) * setup.horizon,
                        "Demand has run " + (alarm.error() > 0 ? "above" : "below") + " the forecasts, by about "
                                + rounded(Math.abs(alarm.error())) + " a " + grain + "."));
        DemandHistory history = series.series().history();
        // A sporadic item's every sale is a great error, but no spike.
        series.monitor()
                .spike()
                .filter(this::isNews)
                .filter(spike -> setup.forecaster.spikesIn(history, series.calendar()).stream()
                        .anyMatch(one -> one.period() == spike.period()))
                .ifPresent(spike -> add(
                        AlertKind.SPIKE,
                        dateOf(spike),
                        Math.abs(spike.error()),
                        "Demand was " + rounded(history.at(spike.period())) + ", where about "
                                + rounded(Math.max(0, history.at(spike.period()) - spike.error())) + " was expected."));
    }

    void inPlan(PlannedItem planned) {
        Proposal proposal = planned.proposal();
        List<Flag> flags = proposal.flags();
        if (flags.contains(Flag.SHORTAGE) || flags.contains(Flag.EXPEDITE)) {
            double unmet = planned.projection().stream()
                    .filter(period -> period.date()
                            .isBefore(proposal.date()
                                    .plusDays(proposal.item().supply().coverDays())))
                    .mapToDouble(Projection.Period::shortage)
                    .sum();
            add(
                    AlertKind.STOCKOUT,
                    proposal.stockoutDate(),
                    unmet,
                    "Stock runs out on " + proposal.stockoutDate()
                            + (flags.contains(Flag.EXPEDITE)
                                    ? ", before an open order is due."
                                    : ", before an order can arrive."));
        }
        if (flags.contains(Flag.EXCESS)) {
            add(
                    AlertKind.EXCESS,
                    null,
                    proposal.excess().doubleValue(),
                    "About " + rounded(proposal.excess().doubleValue())
                            + " more are in stock or on order than will sell in the next months.");
        }
        if (flags.contains(Flag.EXPIRING)) {
            add(
                    AlertKind.EXPIRING,
                    null,
                    proposal.expiring().doubleValue(),
                    "About " + rounded(proposal.expiring().doubleValue()) + " will expire unsold.");
        }
        if (flags.contains(Flag.OVERDUE)) {
            OpenOrder oldest = proposal.item().stock().orders().get(0);
            add(
                    AlertKind.OVERDUE,
                    oldest.dueDate(),
                    oldest.quantity().doubleValue(),
                    "Order " + BadInputException.quote(oldest.reference()) + " was due on " + oldest.dueDate() + ".");
        }
    }

    /** @param why follows the series' name */
    void failed(String why) {
        found.removeIf(alert -> alert.kind().equals(AlertKind.FAILED.toString()));
        add(AlertKind.FAILED, null, 0, "It " + BadInputException.printable(why) + ".");
    }

    private boolean isNews(Monitor.Surprise surprise) {
        return surprise.period() >= setup.newsFrom();
    }

    private LocalDate dateOf(Monitor.Surprise surprise) {
        return setup.axis().dateOf(surprise.period());
    }

    private void add(AlertKind kind, @Nullable LocalDate date, double units, String message) {
        found.add(kind.of(setup.run, key, date, units * unitCost, message));
    }

    private static String rounded(double amount) {
        return Amounts.plain(
                amount >= 100
                        ? BigDecimal.valueOf(Math.round(amount))
                        : BigDecimal.valueOf(amount).round(new MathContext(2)));
    }
}
