package dev.almanac.application.forecasting;

import dev.almanac.application.table.Notes;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.EventCalendar;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.series.DemandPanel;
import org.jspecify.annotations.Nullable;

/**
 * Demand, what else is known about it, and the means to work on it: where every use case that forecasts starts.
 *
 * @param region whose holidays apply, if any do
 */
public record Study(DemandPanel panel, @Nullable Region region, HolidaySource holidays, Workers workers, Notes notes) {
    /** The calendar of the history and the {@code horizon} periods after it. */
    public DemandCalendar calendar(int horizon) {
        TimeAxis axis = panel.axis();
        int end = panel.endPeriod() + horizon;
        // A window reaches over the turn of the year, so the years on either side count too.
        EventCalendar events = region == null
                ? EventCalendar.NONE
                : holidays.holidays(
                                region,
                                axis.firstDayOf(panel.firstPeriod()).getYear() - 1,
                                axis.firstDayOf(end).getYear() + 1)
                        .observedIn(region);
        return new DemandCalendar(axis, panel.firstPeriod(), end, events);
    }
}
