/**
 * Demand as primitive arrays on a shared time axis: one {@link dev.almanac.domain.series.DemandHistory} for each
 * {@link dev.almanac.domain.series.SeriesKey}, together a {@link dev.almanac.domain.series.DemandPanel}.
 */
@NullMarked
package dev.almanac.domain.series;

import org.jspecify.annotations.NullMarked;
