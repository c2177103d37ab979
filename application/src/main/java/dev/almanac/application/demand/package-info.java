/**
 * From tables of sales to series. {@link dev.almanac.application.demand.DemandImport} finds each table's layout from
 * its header and a sample, collects the rows, reads the time axis from their dates, and sums them into periods. An
 * {@link dev.almanac.application.demand.Inspection} tells how a table is read, and does nothing else with it.
 */
@NullMarked
package dev.almanac.application.demand;

import org.jspecify.annotations.NullMarked;
