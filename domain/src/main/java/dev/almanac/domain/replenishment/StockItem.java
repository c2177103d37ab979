package dev.almanac.domain.replenishment;

import dev.almanac.domain.series.SeriesKey;

/** One series' stock, the terms on which it is bought, and what it is to achieve. */
public record StockItem(SeriesKey key, Stock stock, Supply supply, Targets targets) {
    /** Stock is followed for this long after the cover period. What is left then, over the level, is excess. */
    static final int DAYS_PAST_COVER = 90;

    /** How many days from the day of a plan its forecast must reach. */
    public int daysAhead() {
        int shelf = supply.perishes() ? supply.leadTimeDays() + supply.shelfLifeDays() : 0;
        return Math.max(supply.coverDays() + DAYS_PAST_COVER, Math.max(shelf, targets.daysOfCover()));
    }

    public StockItem with(Stock other) {
        return new StockItem(key, other, supply, targets);
    }

    /** The same item under another policy, whose numbers it must have. */
    public StockItem under(Policy policy) {
        return new StockItem(
                key, stock, supply, new Targets(policy, targets.service(), targets.daysOfCover(), targets.minMax()));
    }
}
