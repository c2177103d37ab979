/**
 * Forecasts of groups of series. A {@link dev.almanac.domain.total.Total} adds up its parts, and learns from their
 * {@link dev.almanac.domain.total.RecentErrors} how far they move together.
 */
@NullMarked
package dev.almanac.domain.total;

import org.jspecify.annotations.NullMarked;
