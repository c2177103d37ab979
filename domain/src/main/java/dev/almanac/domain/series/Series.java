package dev.almanac.domain.series;

/** A named history. */
public record Series(SeriesKey key, DemandHistory history) {}
