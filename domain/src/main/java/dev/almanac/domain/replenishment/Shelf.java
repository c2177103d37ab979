package dev.almanac.domain.replenishment;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Stock on hand as days pass. What expires first is sold first, and backorders are served before new demand. */
public final class Shelf {
    private final Supply supply;
    private final PriorityQueue<Batch> batches = new PriorityQueue<>(Comparator.comparing(batch -> batch.expiry));
    private double owed;

    private static final class Batch {
        final LocalDate expiry;
        double quantity;

        Batch(double quantity, LocalDate expiry) {
            this.quantity = quantity;
            this.expiry = expiry;
        }
    }

    /** The item's stock on hand. What is in no lot is taken to be fresh today. */
    public Shelf(StockItem item, LocalDate today) {
        Stock stock = item.stock();
        supply = item.supply();
        owed = stock.backorders().subtract(stock.onHand().min(BigDecimal.ZERO)).doubleValue();
        BigDecimal unlisted = stock.onHand();
        for (Lot lot : stock.lots()) {
            batches.add(new Batch(lot.quantity().doubleValue(), lot.expiryDate()));
            unlisted = unlisted.subtract(lot.quantity());
        }
        sell(stock.lotsGone().doubleValue());
        receive(unlisted.doubleValue(), today);
    }

    public void receive(double quantity, LocalDate today) {
        if (quantity > 0) {
            batches.add(new Batch(quantity, supply.expiryOf(today)));
        }
    }

    /** Throws out what can no longer be sold today, and tells how much that was. */
    public double discardExpired(LocalDate today) {
        double expired = 0;
        while (!batches.isEmpty() && batches.element().expiry.isBefore(today)) {
            expired += batches.remove().quantity;
        }
        return expired;
    }

    /** Ships as much of the backorders as there is, and tells how much that was. */
    public double serveBackorders() {
        double before = owed;
        owed = sell(owed);
        return before - owed;
    }

    /** Ships as much of the demand as there is, and tells how much went unmet. */
    public double sell(double demand) {
        double unmet = demand;
        while (unmet > 0 && !batches.isEmpty()) {
            Batch oldest = batches.element();
            double taken = Math.min(unmet, oldest.quantity);
            oldest.quantity -= taken;
            unmet -= taken;
            if (oldest.quantity == 0) {
                batches.remove();
            }
        }
        return unmet;
    }

    public void backorder(double quantity) {
        owed += quantity;
    }

    public double backorders() {
        return owed;
    }

    public double onHand() {
        double total = 0;
        for (Batch batch : batches) {
            total += batch.quantity;
        }
        return total;
    }

    /** The stock as it would be reported now, with these orders open. */
    public Stock count(List<OpenOrder> orders) {
        List<Lot> lots = batches.stream()
                .map(batch -> new Lot(Amounts.exactly(batch.quantity), batch.expiry))
                .toList();
        BigDecimal onHand = lots.stream().map(Lot::quantity).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Stock(onHand, BigDecimal.ZERO, Amounts.exactly(owed), orders, lots);
    }
}
