/**
 * The use cases that propose orders, {@link dev.almanac.application.planning.Planning}, and try them on the past,
 * {@link dev.almanac.application.planning.Simulation}; and the reading of stock, open orders and lots. Both use cases
 * plan through {@link dev.almanac.application.planning.Planner}, which takes one item and its forecast.
 */
@NullMarked
package dev.almanac.application.planning;

import org.jspecify.annotations.NullMarked;
