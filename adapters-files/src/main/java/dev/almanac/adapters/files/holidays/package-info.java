/** Public holidays from the jollyday library: {@link dev.almanac.adapters.files.holidays.JollydayHolidays}. */
@NullMarked
package dev.almanac.adapters.files.holidays;

import org.jspecify.annotations.NullMarked;
