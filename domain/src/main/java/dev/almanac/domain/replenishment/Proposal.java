package dev.almanac.domain.replenishment;

import dev.almanac.domain.distribution.DemandDistribution;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * An order to place, or not to place, with the numbers that lead to it.
 *
 * @param coverDemand the demand expected over lead time plus review period
 * @param orderUpTo the position that covers that demand at the service level
 */
public record Proposal(
        StockItem item, BigDecimal coverDemand, BigDecimal orderUpTo, BigDecimal orderQuantity, String reason) {
    /** The order that brings the position up to the service-level quantile of demand over the cover period. */
    public static Proposal of(StockItem item, DemandDistribution coverDemand) {
        return of(item, coverDemand, new ArrayList<>());
    }

    /** Without a history only backorders are ordered. */
    public static Proposal withoutHistory(StockItem item) {
        return of(item, DemandDistribution.of(0, 0), new ArrayList<>(List.of("no demand history")));
    }

    private static Proposal of(StockItem item, DemandDistribution coverDemand, List<String> steps) {
        BigDecimal level = Amounts.of(coverDemand.quantile(item.serviceLevel()));
        BigDecimal need = level.subtract(item.position());
        steps.add(need.signum() > 0 ? Amounts.plain(need) + " below the level" : "enough stock");
        BigDecimal order = item.constraints().orderFor(need, steps::add);
        return new Proposal(item, Amounts.of(coverDemand.mean()), level, order, String.join("; ", steps));
    }

    /** Negative where demand is so rare that the service level is met with less than the expected demand. */
    public BigDecimal safetyStock() {
        return orderUpTo.subtract(coverDemand);
    }
}
