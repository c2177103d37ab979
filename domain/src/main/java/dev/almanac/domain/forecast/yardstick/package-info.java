/** The simple, well-known methods that planners measure the others against. */
@NullMarked
package dev.almanac.domain.forecast.yardstick;

import org.jspecify.annotations.NullMarked;
