/**
 * Runs, which forecast and plan a whole data set. {@link dev.almanac.application.runs.RunRequests} queues them, the
 * {@link dev.almanac.application.runs.Runner} does them, and {@link dev.almanac.application.runs.Results} reads what
 * the last whole one gave.
 *
 * <p>A run is a chain of phases: take a snapshot; prepare, which cuts the keys into ranges and lets the method learn;
 * do each partition; publish. Each phase ends in one change of the store and is safe to repeat, so a run goes on after
 * a crash from where it was. Only one partition is in memory at a time.
 */
@NullMarked
package dev.almanac.application.runs;

import org.jspecify.annotations.NullMarked;
