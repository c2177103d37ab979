/**
 * Rules that keep a forecast from falling too far on the strength of a few odd weeks.
 *
 * <p>A {@link dev.almanac.domain.safety.SafetyRule} reads recent weekly totals and may set a floor.
 * {@link dev.almanac.domain.safety.SafetyRules} is a set of them: it gives the floors for any weekly totals, and puts
 * any forecast method under them.
 */
@NullMarked
package dev.almanac.domain.safety;

import org.jspecify.annotations.NullMarked;
