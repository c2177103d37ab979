package dev.almanac.domain.replenishment;

import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * The terms on which an item is bought.
 *
 * @param supplier empty if none is named
 * @param shelfLifeDays on how many days a delivery can be sold, that of its arrival included; 0 if it keeps
 */
public record Supply(
        String supplier,
        BigDecimal unitCost,
        int leadTimeDays,
        double leadTimeSdDays,
        int reviewDays,
        OrderConstraints constraints,
        int shelfLifeDays,
        boolean discontinued) {
    /** No forecast can tell whether goods that keep longer than this will sell in time. */
    private static final int LONGEST_SHELF_LIFE = 1100;

    /** An order placed now must last until the one after it arrives. */
    public int coverDays() {
        return leadTimeDays + reviewDays;
    }

    boolean perishes() {
        return shelfLifeDays > 0 && shelfLifeDays <= LONGEST_SHELF_LIFE;
    }

    /** The last day on which a delivery can be sold. */
    LocalDate expiryOf(LocalDate arrival) {
        return shelfLifeDays > 0 ? arrival.plusDays(shelfLifeDays - 1L) : LocalDate.MAX;
    }
}
