package dev.almanac.domain.simulation;

import dev.almanac.domain.replenishment.ComingDemand;
import dev.almanac.domain.replenishment.OpenOrder;
import dev.almanac.domain.replenishment.Proposal;
import dev.almanac.domain.replenishment.Shelf;
import dev.almanac.domain.replenishment.Stock;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.replenishment.Supply;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.simulation.Ledger.Measure;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One item under its policy, day by day. On a review day the order is placed first. Then what has expired is thrown
 * out, deliveries arrive, backorders are served, and the day's demand comes.
 */
public final class Replay {
    /** Less than this share of a day's demand is rounding error, not a stock-out. */
    private static final double ROUNDING = 1e-5;

    private final StockItem item;
    private final UnmetDemand unmetDemand;
    private final Shelf shelf;
    private final List<Delivery> underWay = new ArrayList<>();
    private final Ledger sums = new Ledger();
    private LocalDate today;
    private int day;
    private double stockDays;
    private boolean stockedOut;
    private boolean cycleUnknown;

    /** The planner only knows the order's due date. */
    private record Delivery(OpenOrder order, LocalDate arrival) {}

    /** Starts with the item's stock. What is on order without a date arrives on the first day. */
    public Replay(StockItem item, LocalDate from, UnmetDemand unmetDemand) {
        this.item = item;
        this.unmetDemand = unmetDemand;
        this.today = from;
        this.shelf = new Shelf(item, from);
        item.stock().orders().forEach(order -> underWay.add(new Delivery(order, order.dueDate())));
        underWay.add(new Delivery(new OpenOrder("", item.stock().undatedOnOrder(), from, null), from));
        sums.add(
                Measure.OPENING_STOCK,
                item.stock().onHand().max(BigDecimal.ZERO).doubleValue());
        sums.add(Measure.OPENING_BACKORDERS, shelf.backorders());
        sums.add(Measure.OPENING_ON_ORDER, item.stock().onOrder().doubleValue());
    }

    /** Places today's order, on a forecast that must know nothing of today or later. */
    public void review(ComingDemand demand) {
        Stock counted = shelf.count(underWay.stream().map(Delivery::order).toList());
        Proposal proposal = Proposal.of(item.with(counted), demand);
        if (proposal.isOrder()) {
            underWay.add(new Delivery(
                    new OpenOrder("", proposal.orderQuantity(), proposal.dueDate(), null), today.plusDays(leadTime())));
            sums.add(Measure.ORDERS, 1);
            sums.add(Measure.ORDERED, proposal.orderQuantity().doubleValue());
        }
    }

    /** Drawn by item and day, so that every policy and every run meets the same luck. */
    private long leadTime() {
        Supply supply = item.supply();
        long seed = (long) item.key().values().hashCode() << 32 | (today.toEpochDay() & 0xFFFF_FFFFL);
        return Math.max(
                0, Math.round(new SplittableRandom(seed).nextGaussian(supply.leadTimeDays(), supply.leadTimeSdDays())));
    }

    /** Lives through today. Unknown demand takes no stock, and its cycle is not judged. */
    public void pass(double demand) {
        sums.add(Measure.WASTE, shelf.discardExpired(today));
        receive();
        sums.add(Measure.SHIPPED, shelf.serveBackorders());
        if (DemandHistory.isKnown(demand)) {
            sell(demand);
        } else {
            cycleUnknown = true;
        }
        stockDays += shelf.onHand();
        today = today.plusDays(1);
        day++;
        closeCycle();
    }

    private void receive() {
        for (Iterator<Delivery> deliveries = underWay.iterator(); deliveries.hasNext(); ) {
            Delivery delivery = deliveries.next();
            if (!delivery.arrival().isAfter(today)) {
                double quantity = delivery.order().quantity().doubleValue();
                shelf.receive(quantity, today);
                sums.add(Measure.RECEIVED, quantity);
                deliveries.remove();
            }
        }
    }

    private void sell(double demand) {
        double unmet = shelf.sell(demand);
        sums.add(Measure.DEMAND, demand);
        sums.add(Measure.FILLED, demand - unmet);
        sums.add(Measure.SHIPPED, demand - unmet);
        stockedOut |= unmet > ROUNDING * demand;
        if (unmetDemand == UnmetDemand.BACKORDERED) {
            shelf.backorder(unmet);
        } else {
            sums.add(Measure.LOST, unmet);
        }
    }

    /** The days before the first order can arrive are in no cycle, since no policy can do anything about them. */
    private void closeCycle() {
        int sinceFirstDelivery = day - item.supply().leadTimeDays();
        if (sinceFirstDelivery < 0 || sinceFirstDelivery % item.supply().reviewDays() != 0) {
            return;
        }
        if (sinceFirstDelivery > 0 && !cycleUnknown) {
            sums.add(Measure.CYCLES, 1);
            sums.add(Measure.CYCLES_WITHOUT_STOCKOUT, stockedOut ? 0 : 1);
        }
        stockedOut = false;
        cycleUnknown = false;
    }

    /** Of the days so far, of which there must be one. */
    public Ledger ledger() {
        Ledger closing = new Ledger();
        closing.add(Measure.CLOSING_STOCK, shelf.onHand());
        closing.add(Measure.CLOSING_BACKORDERS, shelf.backorders());
        underWay.forEach(delivery -> closing.add(
                Measure.CLOSING_ON_ORDER, delivery.order().quantity().doubleValue()));
        closing.add(Measure.MEAN_STOCK, stockDays / day);
        closing.add(
                Measure.MEAN_STOCK_VALUE,
                stockDays / day * item.supply().unitCost().doubleValue());
        return sums.plus(closing);
    }
}
