/**
 * Exponential smoothing in state-space form, with a single source of error (McKenzie and Gardner 2010).
 *
 * <p>{@link dev.almanac.domain.forecast.damped.Damped} is the general method. The {@link
 * dev.almanac.domain.forecast.damped.SpecialCases} {@code ses} and {@code holt}, and {@link
 * dev.almanac.domain.forecast.damped.Theta}, are the same recursion with some constants fixed.
 *
 * <p>An {@code Estimator} finds the {@code Constants} and the first {@code State} of one {@code Variant}; a
 * {@code Filter} carries the state through time; a {@code SmoothingModel} forecasts from it.
 */
@NullMarked
package dev.almanac.domain.forecast.damped;

import org.jspecify.annotations.NullMarked;
