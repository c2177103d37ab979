package dev.almanac.domain.replenishment;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is there, what is coming and what is owed.
 *
 * @param onHand negative where more was booked out than in
 * @param undatedOnOrder on order beside the open orders, with no date known
 * @param orders kept in order of due date
 * @param lots when the stock on hand expires; kept in that order
 */
public record Stock(
        BigDecimal onHand, BigDecimal undatedOnOrder, BigDecimal backorders, List<OpenOrder> orders, List<Lot> lots) {
    public Stock {
        orders =
                orders.stream().sorted(Comparator.comparing(OpenOrder::dueDate)).toList();
        lots = lots.stream().sorted(Comparator.comparing(Lot::expiryDate)).toList();
    }

    /** The three amounts of a stock row. */
    public static Stock of(BigDecimal onHand, BigDecimal onOrder, BigDecimal backorders) {
        return new Stock(onHand, onOrder, backorders, List.of(), List.of());
    }

    /** Where the stock system lists any open orders, they are all that is on order. */
    public Stock withOrders(List<OpenOrder> listed) {
        return listed.isEmpty() ? this : new Stock(onHand, BigDecimal.ZERO, backorders, listed, lots);
    }

    /** With one more order, of which the stock system does not know yet. */
    public Stock plus(OpenOrder order) {
        return new Stock(
                onHand,
                undatedOnOrder,
                backorders,
                Stream.concat(orders.stream(), Stream.of(order)).toList(),
                lots);
    }

    public Stock withLots(List<Lot> listed) {
        return new Stock(onHand, undatedOnOrder, backorders, orders, listed);
    }

    /** All that is on order, however late it is. */
    public BigDecimal onOrder() {
        return orders.stream().map(OpenOrder::quantity).reduce(undatedOnOrder, BigDecimal::add);
    }

    /** What will be there to sell if nothing more is ordered and nothing expires. */
    public BigDecimal position() {
        return onHand.add(onOrder()).subtract(backorders);
    }

    /** By how much the lots exceed the stock on hand. So much of the oldest must have gone since they were listed. */
    public BigDecimal lotsGone() {
        BigDecimal listed = lots.stream().map(Lot::quantity).reduce(BigDecimal.ZERO, BigDecimal::add);
        return listed.subtract(onHand.max(BigDecimal.ZERO)).max(BigDecimal.ZERO);
    }
}
