/**
 * Seasonal ARIMA of a given order, the yardstick of Godfrey and Powell (2000).
 *
 * <p>{@link dev.almanac.domain.forecast.arima.Arima} searches the {@code Coefficients} of an {@code Order}, which make
 * an {@code Equation}; a {@code Trace} runs it through time.
 */
@NullMarked
package dev.almanac.domain.forecast.arima;

import org.jspecify.annotations.NullMarked;
