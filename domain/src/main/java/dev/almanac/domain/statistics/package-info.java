/** Textbook functions that several packages need. */
@NullMarked
package dev.almanac.domain.statistics;

import org.jspecify.annotations.NullMarked;
