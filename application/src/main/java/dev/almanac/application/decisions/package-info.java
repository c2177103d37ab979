/**
 * What planners and the stock system decide: overrides of forecasts, and the way of an order from proposal to
 * acknowledgement. Every decision is recorded with who made it and when, and is never pruned.
 */
@NullMarked
package dev.almanac.application.decisions;

import org.jspecify.annotations.NullMarked;
