package dev.almanac.application.forecasting;

import dev.almanac.domain.calendar.EventCalendar;
import dev.almanac.domain.calendar.Region;

/** Port: the public holidays of countries and their regions. */
@FunctionalInterface
public interface HolidaySource {
    /**
     * The holidays of a region and of the country around it. One that is taken on another day appears on both.
     *
     * @throws BadInputException for an unknown region, with near ones as the remedy
     */
    EventCalendar holidays(Region region, int firstYear, int lastYear);
}
