package dev.almanac.domain.spike;

import static dev.almanac.domain.testing.Fixtures.GERMANY;
import static dev.almanac.domain.testing.Fixtures.repeat;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Event;
import java.time.LocalDate;
import java.util.Arrays;

/** Synthetic demand and events, by date. */
public final class Peaks {
    private Peaks() {}

    /** 100 in each period before the one that holds {@code until}, but 200 in those that hold the dates. */
    public static double[] peaks(DemandCalendar calendar, String until, String... dates) {
        double[] demand = repeat(indexOf(calendar, until), 100);
        for (String date : dates) {
            demand[indexOf(calendar, date)] = 200;
        }
        return demand;
    }

    /** The place in a history of the period that holds the date. */
    public static int indexOf(DemandCalendar calendar, String date) {
        return calendar.axis().periodOf(LocalDate.parse(date)) - calendar.firstPeriod();
    }

    public static Event[] events(String name, String... dates) {
        return Arrays.stream(dates)
                .map(date -> Event.on(LocalDate.parse(date), name, GERMANY))
                .toArray(Event[]::new);
    }
}
