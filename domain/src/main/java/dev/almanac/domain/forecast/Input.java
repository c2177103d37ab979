package dev.almanac.domain.forecast;

/** What a method may be given beside demand and holidays. Closures and like items are handled for every method. */
public enum Input {
    /** Drivers that are 0 or 1. */
    ON_OFF_DRIVERS,
    /** Prices, and drivers of any value. */
    DRIVER_VALUES,
    /** The level of a series that has no demand yet. */
    START_LEVEL
}
