/**
 * The use case that proposes orders, {@link dev.almanac.application.planning.Planning}, and the reading of its stock
 * table.
 */
@NullMarked
package dev.almanac.application.planning;

import org.jspecify.annotations.NullMarked;
