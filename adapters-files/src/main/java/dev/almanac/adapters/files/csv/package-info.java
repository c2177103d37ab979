/** Delimited text in and out. */
@NullMarked
package dev.almanac.adapters.files.csv;

import org.jspecify.annotations.NullMarked;
