package dev.almanac.domain.calendar;

import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.GERMANY;
import static dev.almanac.domain.testing.Fixtures.START;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DriversTest {
    private static final EventScheme SCHEME = new EventScheme(1, EventScheme.Distinction.NAME);

    private static Driver range(String name, int firstDay, int lastDay, double value) {
        return new Driver(name, START.plusDays(firstDay), START.plusDays(lastDay), value);
    }

    private static Drivers drivers(Driver... ranges) {
        return new Drivers(List.of(ranges));
    }

    private static double[] valuesOf(String name, TimeAxis axis, int periods, Driver... ranges) {
        return drivers(ranges).values(name, axis, axis.periodOf(START), axis.periodOf(START) + periods);
    }

    @Test
    void aDriverIsZeroOutsideItsRangesAndBothDatesAreIncluded() {
        assertThat(valuesOf(
                        "promo",
                        DAYS,
                        6,
                        range("promo", -9, 0, 1),
                        range("promo", 2, 3, 0.25),
                        range("other", 0, 9, 1),
                        range("promo", 5, 99, 2)))
                .containsExactly(1, 0, 0.25, 0.25, 0, 2);
    }

    @Test
    void aPriceKeepsItsLastValueAndStartsWithItsFirst() {
        assertThat(valuesOf("price", DAYS, 7, range("price", 4, 4, 3), range("price", 1, 2, 5)))
                .containsExactly(5, 5, 5, 5, 3, 3, 3);
        assertThat(valuesOf("price", DAYS, 2, range("price", -90, -80, 5), range("price", -50, -40, 6)))
                .containsExactly(6, 6);
    }

    @Test
    void theLaterRangeHoldsWhereTwoOverlap() {
        assertThat(valuesOf("price", DAYS, 6, range("price", 1, 4, 5), range("price", 1, 2, 4)))
                .containsExactly(4, 4, 4, 5, 5, 5);
        assertThat(drivers(range("promo", 0, 6, 1), range("promo", 2, 3, 0), range("promo", 7, 8, 1))
                        .spells("promo"))
                .containsExactly(range("promo", 0, 1, 1), range("promo", 4, 8, 1));
    }

    @Test
    void aWeekHasTheMeanOfItsWorkdays() {
        TimeAxis weeks = TimeAxis.weeksStarting(DayOfWeek.MONDAY, Workdays.parse("mon-fri"));
        // Friday to Tuesday: one workday of the first week and two of the second.
        assertThat(valuesOf("closed", weeks, 3, range("closed", 4, 8, 1)))
                .containsExactly(new double[] {0.2, 0.4, 0}, within(1e-12));
    }

    @Test
    void onlyOnOffDriversAreEventsAndTheSharedCalendarHasNoneOfThem() {
        Event holiday = Event.on(START.plusDays(5), "Holiday", GERMANY);
        DemandCalendar own = calendar(DAYS, holiday)
                .with(drivers(
                        range("fair", 2, 4, 1),
                        range("discount", 0, 9, 0.2),
                        range("price", 0, 9, 1),
                        range("closed", 0, 0, 1)));

        assertThat(own.events()).containsExactly(new Event("fair", START.plusDays(2), Region.ANYWHERE, 0, 2), holiday);
        assertThat(own.shared().events()).containsExactly(holiday);
        assertThat(attributesIn(own, 7))
                .containsExactly("", "", "fair", "fair", "Holiday -1, fair", "Holiday", "Holiday +1");
        assertThat(attributesIn(own.shared(), 5)).containsExactly("", "", "", "", "Holiday -1");
    }

    @Test
    void aWeekHasAnOwnEventOnceIfAnyOfItsDaysHasIt() {
        DemandCalendar own = calendar(WEEKS)
                .with(drivers(range("fair", -30, -20, 1), range("fair", 8, 8, 1), range("fair", 13, 14, 1)));

        assertThat(attributesIn(own, 4)).containsExactly("", "fair", "fair", "");
    }

    private static List<String> attributesIn(DemandCalendar calendar, int periods) {
        EventTable table = calendar.eventTable(SCHEME);
        return IntStream.range(calendar.firstPeriod(), calendar.firstPeriod() + periods)
                .mapToObj(period -> IntStream.range(0, table.countIn(period))
                        .mapToObj(n -> table.attributes()
                                .get(table.attributeIn(period, n))
                                .toString())
                        .collect(Collectors.joining(", ")))
                .toList();
    }
}
