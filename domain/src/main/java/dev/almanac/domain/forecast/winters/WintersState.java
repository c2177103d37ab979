package dev.almanac.domain.forecast.winters;

import dev.almanac.domain.forecast.ErrorVariance;
import org.apache.commons.math3.util.MathArrays;

/**
 * Level, trend and indices between two periods.
 *
 * @param indices one for each season, that of the coming period first
 * @param noise of one-step errors at an index of 1; it is taken to grow in step with the index
 * @param foreseen how many of the coming periods went into the start, so that their errors are too small
 */
@SuppressWarnings("ArrayRecordComponent") // The array is never changed, and never leaves the package.
record WintersState(double level, double trend, double[] indices, ErrorVariance noise, int foreseen) {
    /** A state before any error, with its indices scaled to sum to their number. */
    static WintersState start(double level, double trend, double[] indices, int foreseen) {
        return new WintersState(
                level, trend, MathArrays.normalizeArray(indices, indices.length), ErrorVariance.NONE, foreseen);
    }

    int cycle() {
        return indices.length;
    }
}
