package dev.almanac.domain.replenishment;

import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;

/** One series' stock, and the terms on which it is bought. */
public record StockItem(
        SeriesKey key,
        BigDecimal onHand,
        BigDecimal onOrder,
        BigDecimal backorders,
        int leadTimeDays,
        int reviewDays,
        double serviceLevel,
        OrderConstraints constraints) {

    /** What will be there to sell if nothing more is ordered. */
    public BigDecimal position() {
        return onHand.add(onOrder).subtract(backorders);
    }

    /** An order placed now must last until the one after it arrives. */
    public int coverDays() {
        return leadTimeDays + reviewDays;
    }
}
