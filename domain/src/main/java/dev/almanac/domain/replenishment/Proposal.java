package dev.almanac.domain.replenishment;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An order to place, or not to place, with the numbers that lead to it.
 *
 * @param date the day of the plan
 * @param expiring the stock that is expected to expire unsold within the cover period
 * @param coverDemand the demand expected over lead time plus review period
 * @param orderUpTo the position that the item's policy asks for
 * @param stockoutDate when demand is first expected to go unmet without this order; null if not in the days ahead
 * @param excess the stock over the level that is still unsold 90 days after the cover period
 * @param flags the most pressing first
 */
public record Proposal(
        StockItem item,
        LocalDate date,
        BigDecimal expiring,
        BigDecimal coverDemand,
        BigDecimal orderUpTo,
        BigDecimal orderQuantity,
        @Nullable LocalDate stockoutDate,
        BigDecimal excess,
        List<Flag> flags,
        String reason) {
    public Proposal {
        flags = flags.stream().sorted().toList();
    }

    /** Plans one item. The demand must reach {@link StockItem#daysAhead()}. */
    public static Proposal of(StockItem item, ComingDemand demand) {
        return new Proposer(item, demand).propose();
    }

    /** On hand plus on order, less backorders and what is expiring. */
    public BigDecimal position() {
        return item.stock().position().subtract(expiring);
    }

    /** Negative where demand is so rare that the target is met with less than the expected demand. */
    public BigDecimal safetyStock() {
        return orderUpTo.subtract(coverDemand);
    }

    /** How far the position lies under the level. */
    public BigDecimal need() {
        return orderUpTo.subtract(position()).max(BigDecimal.ZERO);
    }

    public boolean isOrder() {
        return orderQuantity.signum() > 0;
    }

    public BigDecimal orderValue() {
        return orderQuantity.multiply(item.supply().unitCost());
    }

    /** When an order placed on the day of the plan arrives. */
    public LocalDate dueDate() {
        return date.plusDays(item.supply().leadTimeDays());
    }
}
