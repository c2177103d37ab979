/** CSV in and out: {@link dev.almanac.adapters.files.csv.Csv}. */
@NullMarked
package dev.almanac.adapters.files.csv;

import org.jspecify.annotations.NullMarked;
