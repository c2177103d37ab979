package dev.almanac.application.demand;

import java.time.LocalDate;

/**
 * What the rows of some demand come to, before any are left out. In a wide table, each cell counts as a quantity.
 *
 * @param quantity the sum of all quantities, less returns
 * @param returns how many quantities are negative
 * @param returned the sum of those, as a positive amount
 * @param unknown how many quantities are empty or marked as unknown
 * @param outOfStock how many are flagged as out of stock
 */
public record Totals(
        long rows,
        int series,
        LocalDate firstDate,
        LocalDate lastDate,
        double quantity,
        long returns,
        double returned,
        long unknown,
        long outOfStock) {}
