package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.forecast.ErrorVariance;

/**
 * All that a model knows just before a period.
 *
 * @param indices the seasonal indices; a period has the one at its number modulo their count. Never changed.
 * @param noise the variance of the errors, each divided by its {@linkplain Variant#errorScale scale}
 */
@SuppressWarnings("ArrayRecordComponent") // The array never leaves the package, and a filter works on a copy.
record State(int period, double level, double trend, double[] indices, ErrorVariance noise) {
    double indexAt(int step) {
        return indices[Math.floorMod(period + step, indices.length)];
    }

    State withNoiseTimes(double factor) {
        return new State(period, level, trend, indices, new ErrorVariance(noise.value() * factor, noise.count()));
    }
}
