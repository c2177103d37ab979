/**
 * Runs, which forecast and plan a whole data set. {@link dev.almanac.application.runs.RunRequests} queues them, the
 * {@link dev.almanac.application.runs.Runner} does them, and {@link dev.almanac.application.runs.Results} reads what
 * the last whole one gave.
 *
 * <p>A run is a fixed chain of phases, and each is one {@link dev.almanac.application.runs.Step} or one for each
 * partition of the keys. A step ends in one change of the store and is safe to repeat, so servers can share a run, and
 * it goes on after a crash from where it was. The store alone says what is done: {@code Agenda} reads from it what is
 * due, and {@code Phases} does that. Only the partitions under way are in memory.
 */
@NullMarked
package dev.almanac.application.runs;

import org.jspecify.annotations.NullMarked;
