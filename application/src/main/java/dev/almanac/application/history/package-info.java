/**
 * A data set's demand. It is stored at the grain that it arrives in, in pages of 128 rows for each series, so a new day
 * rewrites one page and recent history is read without the rest. {@link dev.almanac.application.history.DemandUploads}
 * changes it, and {@link dev.almanac.application.history.StoredDemand} makes series of it.
 */
@NullMarked
package dev.almanac.application.history;

import org.jspecify.annotations.NullMarked;
