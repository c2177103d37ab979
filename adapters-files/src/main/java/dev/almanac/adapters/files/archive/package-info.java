/** The file that {@code export} writes and {@code import} reads. */
@NullMarked
package dev.almanac.adapters.files.archive;

import org.jspecify.annotations.NullMarked;
