/**
 * Weekly demand as an autoregression with seasonal spikes laid over it, under the safety rules.
 *
 * <p>{@link dev.almanac.domain.forecast.eventar.EventAr} has {@link dev.almanac.domain.spike} find the spikes, and fits
 * an {@code Autoregression} to the demand without them. An {@code EventArModel} keeps both, and a {@code Baseline}: the
 * recent weeks that the autoregression goes on from.
 */
@NullMarked
package dev.almanac.domain.forecast.eventar;

import org.jspecify.annotations.NullMarked;
