/** Moves everything that a store holds to a file and back, as a backup or on the way to another store. */
@NullMarked
package dev.almanac.application.archive;

import org.jspecify.annotations.NullMarked;
