/**
 * The default method: demand is a level times calendar and driver factors, and both are learnt across series.
 *
 * <ul>
 *   <li>What can move demand: {@code Terms} lays out a {@code Term} for each {@code Influence} on a calendar.
 *   <li>Factors: {@code Backfit} gathers a series' {@code Evidence}, and {@code Shrinkage} keeps as much of it as the
 *       {@code Variety} among series warrants. {@code Pooling} does the same for groups, and gives the {@code Pool}.
 *   <li>The level: {@code Smoothers} project it in several ways, and a {@code Replay} of the history weighs them, with
 *       the {@code Habits} of similar series.
 *   <li>Quantiles: the {@code ErrorProfile}, from the same replay.
 *   <li>Other methods: the {@code Blend}.
 * </ul>
 *
 * All that series share is added up in {@code ExactSums}, so that their order cannot change a digit.
 */
@NullMarked
package dev.almanac.domain.forecast.auto;

import org.jspecify.annotations.NullMarked;
