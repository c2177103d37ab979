/**
 * Winters' method: smoothing of a level, a linear trend and one cycle of multiplicative indices.
 *
 * <p>{@link dev.almanac.domain.forecast.winters.Winters} takes its first {@code WintersState} from the settings or from
 * {@code TwoCycleStart}, and searches the {@code Constants} that are not given. {@code WintersFilter} holds the update
 * equations, and a {@code WintersModel} keeps the state that it ends in.
 */
@NullMarked
package dev.almanac.domain.forecast.winters;

import org.jspecify.annotations.NullMarked;
