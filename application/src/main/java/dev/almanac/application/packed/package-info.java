/** The bytes inside blocks. They are kept for ever, so each block starts with the version of its format. */
@NullMarked
package dev.almanac.application.packed;

import org.jspecify.annotations.NullMarked;
