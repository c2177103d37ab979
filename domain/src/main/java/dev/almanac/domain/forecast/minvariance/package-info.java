/**
 * Simple smoothing with a constant in closed form, a blended polynomial trend and a weekday index (Takeyasu, Yamashita
 * and Takeyasu).
 *
 * <p>A {@code Window} holds the latest demand and its three polynomials. A {@code Blend} of them, which
 * {@code BlendSearch} chooses, turns it into a {@code Decomposition}: trend, index and a level smoothed by the
 * {@code SmoothingConstant}. A {@code MinVarianceModel} keeps the blend and slides the window.
 */
@NullMarked
package dev.almanac.domain.forecast.minvariance;

import org.jspecify.annotations.NullMarked;
