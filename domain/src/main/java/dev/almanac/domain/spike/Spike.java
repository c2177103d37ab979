package dev.almanac.domain.spike;

import org.jspecify.annotations.Nullable;

/**
 * A period whose demand stood out, up or down. A spike that lasts has one of these for each of its periods.
 *
 * @param level what demand would have been without it
 * @param event the event that a seasonal spike comes with, or that a one-off fell on; null if there is none
 */
public record Spike(
        int period,
        double demand,
        double level,
        Kind kind,
        @Nullable String event) {
    public enum Kind {
        /** It came in several years, the most recent among them, and is expected again. */
        SEASONAL,
        ONE_OFF
    }

    /** Negative for a dip. */
    public double height() {
        return demand - level;
    }
}
