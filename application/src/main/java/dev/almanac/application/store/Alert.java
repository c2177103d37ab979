package dev.almanac.application.store;

import dev.almanac.domain.series.SeriesKey;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Something that a run wants a planner to look at. Users know these as exceptions.
 *
 * @param key of a series, or a pattern if it is about a location or the whole data set
 * @param cost what it may cost, to rank it by: money where the unit cost is known, else units
 */
public record Alert(
        String dataset,
        long run,
        SeriesKey key,
        String kind,
        @Nullable LocalDate date,
        double cost,
        String message) {}
