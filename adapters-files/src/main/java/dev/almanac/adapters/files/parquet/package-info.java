/** Parquet in and out, without Hadoop. */
@NullMarked
package dev.almanac.adapters.files.parquet;

import org.jspecify.annotations.NullMarked;
