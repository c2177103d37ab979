/**
 * Control charts, which notice when forecasts run too high or too low (Godfrey and Powell 2000, section 3.1). A
 * {@link dev.almanac.domain.control.ControlChart} sets the limits, and a
 * {@link dev.almanac.domain.control.TrackingSignal} follows one series' errors.
 */
@NullMarked
package dev.almanac.domain.control;

import org.jspecify.annotations.NullMarked;
