/**
 * From forecasts to orders, in exact decimals: a {@link dev.almanac.domain.replenishment.StockItem} and its
 * {@link dev.almanac.domain.replenishment.ComingDemand} give a {@link dev.almanac.domain.replenishment.Proposal}.
 *
 * <p>{@code Levels} sets the order-up-to level by the item's policy, over any
 * {@link dev.almanac.domain.replenishment.SafetyFloor}. A {@link dev.almanac.domain.replenishment.Projection} runs the
 * expected demand past a {@link dev.almanac.domain.replenishment.Shelf}, to see what expires and when stock runs out.
 * {@code Proposer} takes both to an order that meets its constraints.
 */
@NullMarked
package dev.almanac.domain.replenishment;

import org.jspecify.annotations.NullMarked;
