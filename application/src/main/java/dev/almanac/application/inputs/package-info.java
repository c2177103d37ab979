/**
 * The tables beside demand: stock, open orders, lots, drivers and attributes. Each upload replaces a whole table. The
 * table before it is kept for as long as a run works from it.
 */
@NullMarked
package dev.almanac.application.inputs;

import org.jspecify.annotations.NullMarked;
