/** A folder into which other systems drop files for data sets. */
@NullMarked
package dev.almanac.adapters.files.inbox;

import org.jspecify.annotations.NullMarked;
