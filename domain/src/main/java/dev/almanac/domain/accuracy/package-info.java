/** How good forecasts were: an {@link dev.almanac.domain.accuracy.ErrorTally} of one series or of many. */
@NullMarked
package dev.almanac.domain.accuracy;

import org.jspecify.annotations.NullMarked;
