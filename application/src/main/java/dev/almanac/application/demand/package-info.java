/**
 * From a table of sales to series. {@link dev.almanac.application.demand.DemandImport} finds the columns, collects the
 * rows, reads the time axis from their dates, and sums them into periods.
 */
@NullMarked
package dev.almanac.application.demand;

import org.jspecify.annotations.NullMarked;
