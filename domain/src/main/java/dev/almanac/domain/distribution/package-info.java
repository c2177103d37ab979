/** {@link dev.almanac.domain.distribution.DemandDistribution}: how much may be demanded, and how likely that is. */
@NullMarked
package dev.almanac.domain.distribution;

import org.jspecify.annotations.NullMarked;
