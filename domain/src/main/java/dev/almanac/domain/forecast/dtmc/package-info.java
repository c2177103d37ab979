/**
 * Damped trend, multiple calendars (Godfrey and Powell 2000).
 *
 * <p>{@link dev.almanac.domain.forecast.dtmc.Dtmc} starts a model and searches its constants. {@code DtmcFilter} takes
 * one period at a time, by an {@code UpdateRule}, in mutable parts that allocate nothing; {@code DtmcState} is its
 * immutable picture, which a {@code DtmcModel} keeps.
 */
@NullMarked
package dev.almanac.domain.forecast.dtmc;

import org.jspecify.annotations.NullMarked;
