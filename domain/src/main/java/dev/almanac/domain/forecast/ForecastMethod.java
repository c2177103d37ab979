package dev.almanac.domain.forecast;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.series.DemandHistory;
import java.util.Optional;
import java.util.Set;

/** A way to forecast, with its settings chosen. It is immutable, so all threads can share one. */
public interface ForecastMethod {
    /** The name that users know it by. */
    String name();

    /**
     * Why the method cannot take this history, if it cannot. The text follows a series' name: "has 60 weeks of history,
     * but winters needs 104".
     */
    Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar);

    /** Fits a history to which there is no objection, and tells the log what the chosen model made of each period. */
    FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log);

    default FittedModel fit(DemandHistory history, DemandCalendar calendar) {
        return fit(history, calendar, FitLog.NONE);
    }

    /** What it makes use of in periods of this length. Users are told when they give it something else. */
    default Set<Input> reads(Grain grain) {
        return Set.of();
    }

    /** The method with what it has learnt from all series together. Most fit each series alone, and learn nothing. */
    default ForecastMethod afterSeeing(Sweep series) {
        return this;
    }

    /** Writes what {@link #afterSeeing} has learnt. */
    default void saveLessons(StateWriter out) {}

    /** The method as it was when it saved these lessons. */
    default ForecastMethod withLessons(StateReader saved) {
        return this;
    }

    /** The method as it is to fit this one series: with what the series' groups have taught it, say. */
    default ForecastMethod forSeries(Subject series) {
        return this;
    }

    /** The very model that a fit of this method, with these settings and on this time axis, has saved. */
    FittedModel restore(StateReader saved, DemandCalendar calendar);

    /** Goes up whenever a saved state would be read or meant differently, so that older ones are fitted afresh. */
    default int version() {
        return 1;
    }

    /** The objection to a history with fewer than {@code needed} known periods. */
    default Optional<String> objectionIfShorter(int needed, DemandHistory history, DemandCalendar calendar) {
        long known = history.known().limit(needed).count();
        return known >= needed
                ? Optional.empty()
                : Optional.of("has " + calendar.axis().grain().count(known) + " of history, but " + name() + " needs "
                        + needed);
    }
}
