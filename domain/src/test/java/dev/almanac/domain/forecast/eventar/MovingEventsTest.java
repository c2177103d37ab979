package dev.almanac.domain.forecast.eventar;

import static dev.almanac.domain.spike.Peaks.events;
import static dev.almanac.domain.spike.Peaks.indexOf;
import static dev.almanac.domain.spike.Peaks.peaks;
import static dev.almanac.domain.testing.Fixtures.GERMANY;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.calendar.Drivers;
import dev.almanac.domain.calendar.Event;
import dev.almanac.domain.calendar.EventCalendar;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.forecast.Settings;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Where seasonal spikes land. Demand is synthetic: 100 a week, and 200 in a peak. */
class MovingEventsTest {
    private static final String[] PAST_EASTERS = {"2023-04-09", "2024-03-31", "2025-04-20"};
    private static final Event[] EASTER =
            events("Easter", "2023-04-09", "2024-03-31", "2025-04-20", "2026-04-05", "2027-03-28");

    @Test
    void thePeakMovesWithEaster() {
        assertPeaks(calendar(WEEKS, EASTER), PAST_EASTERS, "2026-03-02", 12, "2026-04-05");
    }

    @Test
    void goodFridayAndEasterMondayDoAsWellWhateverDayTheWeekStartsOn() {
        Event[] holidays = Arrays.stream(EASTER)
                .flatMap(easter -> Stream.of(
                        Event.on(easter.date().minusDays(2), "Good Friday", GERMANY),
                        Event.on(easter.date().plusDays(1), "Easter Monday", GERMANY),
                        Event.on(LocalDate.of(easter.date().getYear(), 5, 1), "Labour Day", GERMANY)))
                .toArray(Event[]::new);
        for (DayOfWeek firstDay : DayOfWeek.values()) {
            DemandCalendar calendar = calendar(TimeAxis.weeksStarting(firstDay, Workdays.EVERY_DAY), holidays);
            assertPeaks(calendar, PAST_EASTERS, "2026-03-02", 12, "2026-04-05");
        }
    }

    @Test
    void aLongHorizonFollowsTheEventIntoTheYearAfter() {
        assertPeaks(calendar(WEEKS, EASTER), PAST_EASTERS, "2026-03-02", 70, "2026-04-05", "2027-03-28");
    }

    @Test
    void theWeeksAroundAnEventMoveWithItAsFarAsItsWindowReaches() {
        DemandCalendar calendar = calendar(WEEKS, EASTER);
        double[] demand = peaks(calendar, "2026-03-02", "2023-03-26", "2024-03-17", "2025-04-06");
        Stream.of("2023-04-16", "2024-04-07", "2025-04-27").forEach(date -> demand[indexOf(calendar, date)] = 40);
        DemandCalendar ownWindow = calendar(
                WEEKS,
                Arrays.stream(EASTER).map(easter -> easter.widened(14, 7)).toArray(Event[]::new));
        double[] expected = {100, 100, 200, 100, 100, 40, 100, 100};
        String[] noWindow = {"event-weeks-before=0", "event-weeks-after=0"};

        assertThat(forecast(calendar, demand, 8)).containsExactly(expected, within(1e-6));
        assertThat(forecast(ownWindow, demand, 8, noWindow)).containsExactly(expected, within(1e-6));
        assertThat(forecast(calendar, demand, 8, noWindow)).containsExactly(repeat(8, 100), within(1e-6));
    }

    @Test
    void aRegionalEventMovesOnlyWhereItIsObserved() {
        EventCalendar all = new EventCalendar(
                2000,
                2500,
                Stream.of("2023-09-06", "2024-09-25", "2025-08-20")
                        .map(date -> Event.on(LocalDate.parse(date), "Show", Region.of("AU-WA")))
                        .toList());
        String[] past = {"2023-09-06", "2024-09-25"};
        Event[] inPerth = all.observedIn(Region.of("AU-WA")).events().toArray(Event[]::new);
        Event[] inSydney = all.observedIn(Region.of("AU-NSW")).events().toArray(Event[]::new);

        assertPeaks(calendar(WEEKS, inPerth), past, "2025-08-04", 12, "2025-08-20");
        assertPeaks(calendar(WEEKS, inSydney), past, "2025-08-04", 12);
    }

    @Test
    void easterIsKnownWhereItIsNoPublicHoliday() {
        assertPeaks(calendar(WEEKS), PAST_EASTERS, "2026-03-02", 12, "2026-04-05");
    }

    @Test
    void aUsersOwnEventMovesOnlyForTheSeriesThatHaveIt() {
        Drivers fair = new Drivers(Stream.of("2023-09-06", "2024-09-25", "2025-08-20")
                .map(LocalDate::parse)
                .map(day -> new Driver("fair", day, day.plusDays(2), 1))
                .toList());
        String[] past = {"2023-09-06", "2024-09-25"};

        assertPeaks(calendar(WEEKS).with(fair), past, "2025-08-04", 12, "2025-08-20");
        assertPeaks(calendar(WEEKS), past, "2025-08-04", 12);
    }

    @Test
    void aHolidayAndTheDayOffForItAreOneEvent() {
        // 4 July 2027 is a Sunday, and is observed in the next week.
        String[] past = {"2023-07-04", "2024-07-04", "2025-07-04", "2026-07-04"};
        DemandCalendar calendar = calendar(
                WEEKS,
                events(
                        "Independence Day",
                        "2023-07-04",
                        "2024-07-04",
                        "2025-07-04",
                        "2026-07-03",
                        "2026-07-04",
                        "2027-07-04",
                        "2027-07-05"));

        assertPeaks(calendar, past, "2027-06-07", 12, "2027-07-04");
    }

    @Test
    void aSpikeWithoutAnEventKeepsItsDateAcrossAYearOf53Weeks() {
        // 2026 has 53 weeks, so 52 weeks after the week of 15 February 2026 is the week before that of 15 February
        // 2027.
        String[] past = {"2023-02-15", "2024-02-15", "2025-02-15", "2026-02-15"};
        String[] longer = {"2024-02-15", "2025-02-15", "2026-02-15", "2027-02-15"};

        assertPeaks(calendar(WEEKS), past, "2026-12-21", 12, "2027-02-12");
        assertPeaks(calendar(WEEKS), longer, "2028-01-03", 12, "2028-02-15");
    }

    @Test
    void christmasIsFoundInAYearOf53Weeks() {
        DemandCalendar calendar = calendar(
                WEEKS, events("Christmas", "2023-12-25", "2024-12-25", "2025-12-25", "2026-12-25", "2027-12-25"));

        assertPeaks(
                calendar,
                new String[] {"2023-12-25", "2024-12-25", "2025-12-25"},
                "2026-11-02",
                65,
                "2026-12-25",
                "2027-12-25");
    }

    @Test
    void aSpikeOnAFixedDateDoesNotMoveWithAnEventThatHappenedToBeNear() {
        assertPeaks(
                calendar(WEEKS, EASTER),
                new String[] {"2023-04-12", "2024-04-12", "2025-04-12"},
                "2026-03-02",
                12,
                "2026-04-10");
    }

    /** The forecast from the origin on is 200 in the weeks that hold the expected dates, and 100 in all others. */
    private static void assertPeaks(
            DemandCalendar calendar, String[] past, String origin, int horizon, String... expected) {
        double[] means = repeat(horizon, 100);
        for (String date : expected) {
            means[indexOf(calendar, date) - indexOf(calendar, origin)] = 200;
        }
        assertThat(forecast(calendar, peaks(calendar, origin, past), horizon)).containsExactly(means, within(1e-6));
    }

    private static double[] forecast(DemandCalendar calendar, double[] demand, int horizon, String... settings) {
        return means(EventAr.TYPE
                .create(Settings.of(settings))
                .fit(history(calendar, demand), calendar)
                .forecast(horizon, calendar));
    }
}
