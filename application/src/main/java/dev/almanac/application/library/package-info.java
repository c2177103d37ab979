/**
 * Almanac for other Java programs. Give {@link dev.almanac.application.library.Rows} of demand to an {@link
 * dev.almanac.application.library.Almanac}, and ask it for forecasts or a plan. What is public here is kept for ever.
 */
@NullMarked
package dev.almanac.application.library;

import org.jspecify.annotations.NullMarked;
