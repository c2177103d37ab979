/**
 * Finds short peaks and dips in demand, and tells those that come back each year from those that do not.
 *
 * <p>{@link dev.almanac.domain.spike.SpikeAnalyser} is the way in. {@link dev.almanac.domain.spike.SpikeFinder} marks
 * spikes by their second differences, against a {@code RunningMedian}. {@code Synchroniser} lines the years up by their
 * {@code MovingEvents} and dates, so that each {@code Season} has one period in each, and {@code Classifier} gives each spike to the
 * season that explains it best, if any does.
 */
@NullMarked
package dev.almanac.domain.spike;

import org.jspecify.annotations.NullMarked;
