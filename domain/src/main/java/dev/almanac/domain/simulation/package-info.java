/**
 * What a policy would have done: a {@link dev.almanac.domain.simulation.Replay} places the proposals of a plan, meets
 * {@link dev.almanac.domain.simulation.DailySales}, and keeps the books in a
 * {@link dev.almanac.domain.simulation.Ledger}.
 */
@NullMarked
package dev.almanac.domain.simulation;

import org.jspecify.annotations.NullMarked;
