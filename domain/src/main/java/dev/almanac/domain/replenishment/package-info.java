/**
 * From forecasts to orders, in exact decimals: a {@link dev.almanac.domain.replenishment.StockItem} and its forecast
 * give a {@link dev.almanac.domain.replenishment.Proposal}.
 */
@NullMarked
package dev.almanac.domain.replenishment;

import org.jspecify.annotations.NullMarked;
