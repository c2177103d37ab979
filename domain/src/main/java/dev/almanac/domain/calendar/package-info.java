/**
 * Time, as demand sees it.
 *
 * <p>A {@link dev.almanac.domain.calendar.TimeAxis} numbers the periods. Each period has one attribute of every
 * {@link dev.almanac.domain.calendar.AttributeClass} and may lie in the window of an
 * {@link dev.almanac.domain.calendar.Event}. A {@link dev.almanac.domain.calendar.DemandCalendar} works all that out
 * once, for every series that shares it.
 */
@NullMarked
package dev.almanac.domain.calendar;

import org.jspecify.annotations.NullMarked;
