package dev.almanac.domain.calendar;

import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.GERMANY;
import static dev.almanac.domain.testing.Fixtures.MONTHS;
import static dev.almanac.domain.testing.Fixtures.START;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.domain.calendar.EventScheme.Distinction;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemandCalendarTest {
    private static final EventScheme ONE_DAY_AROUND = new EventScheme(1, Distinction.WEEKEND);
    private static final Event CHRISTMAS = Event.on(LocalDate.of(2023, 12, 25), "Christmas", GERMANY);

    @ParameterizedTest
    @CsvSource({
        "2024-02-07, Wednesday, start of month, February, rest of quarter",
        "2024-02-08, Thursday, middle of month, February, rest of quarter",
        "2024-02-22, Thursday, middle of month, February, rest of quarter",
        "2024-02-23, Friday, end of month, February, rest of quarter",
        "2023-02-22, Wednesday, end of month, February, rest of quarter",
        "2024-03-24, Sunday, middle of month, March, rest of quarter",
        "2024-03-25, Monday, end of month, March, end of quarter",
        "2024-06-24, Monday, end of month, June, end of quarter"
    })
    void aDayHasOneAttributeOfEachClass(LocalDate date, String day, String week, String month, String quarter) {
        assertThat(Stream.of(AttributeClass.values()).map(kind -> attribute(DAYS, kind, date)))
                .containsExactly(day, week, month, quarter);
    }

    @Test
    void aWeekBelongsToTheMonthThatHoldsMostOfIt() {
        assertThat(attribute(WEEKS, AttributeClass.MONTH, LocalDate.of(2024, 1, 29)))
                .isEqualTo("February");
        assertThat(attribute(WEEKS, AttributeClass.MONTH, LocalDate.of(2024, 2, 26)))
                .isEqualTo("February");
    }

    @Test
    void anEventMarksTheDaysAroundItButNotAnotherEvent() {
        DemandCalendar calendar =
                calendar(DAYS, CHRISTMAS, Event.on(LocalDate.of(2023, 12, 26), "Boxing Day", GERMANY));

        assertThat(marks(calendar, ONE_DAY_AROUND))
                .containsExactly(
                        "2023-12-24 Christmas -1 on a weekend",
                        "2023-12-25 Christmas",
                        "2023-12-26 Boxing Day",
                        "2023-12-27 Boxing Day +1");
    }

    @Test
    void aDayOffIsNotMarkedAndPassesNothingToTheNextWorkday() {
        assertThat(marks(calendar(TimeAxis.days(Workdays.parse("mon-fri")), CHRISTMAS), ONE_DAY_AROUND))
                .containsExactly("2023-12-25 Christmas", "2023-12-26 Christmas +1");
    }

    @Test
    void attributesMayDependOnTheWeekdayOfTheEvent() {
        DemandCalendar calendar = calendar(DAYS, CHRISTMAS, Event.on(LocalDate.of(2024, 12, 25), "Christmas", GERMANY));

        assertThat(marks(calendar, new EventScheme(0, Distinction.WEEKDAY)))
                .containsExactly("2023-12-25 Christmas when on a Monday", "2024-12-25 Christmas when on a Wednesday");
        assertThat(calendar.eventTable(new EventScheme(0, Distinction.NAME)).attributes())
                .hasSize(1);
    }

    @Test
    void aWindowCountsWeeksOnAWeeklyAxisAndNothingOnAMonthlyOne() {
        assertThat(marks(calendar(WEEKS, CHRISTMAS.widened(8, 0)), ONE_DAY_AROUND))
                .containsExactly("2023-12-11 Christmas -2", "2023-12-18 Christmas -1", "2023-12-25 Christmas");
        assertThat(marks(calendar(MONTHS, CHRISTMAS), ONE_DAY_AROUND)).isEmpty();
    }

    @Test
    void aPlaceObservesItsOwnEventsAndThoseOfItsCountry() {
        Event epiphany = Event.on(LocalDate.of(2023, 1, 6), "Epiphany", Region.of("de-by"));
        EventCalendar events = new EventCalendar(2023, 2023, List.of(CHRISTMAS, epiphany));

        assertThat(events.observedIn(Region.of("DE-BY")).events()).containsExactly(epiphany, CHRISTMAS);
        assertThat(events.observedIn(Region.of("DE-BE")).events()).containsExactly(CHRISTMAS);
        assertThat(events.observedIn(GERMANY).events()).containsExactly(CHRISTMAS);
        assertThat(events.observedIn(Region.of("DK")).events()).isEmpty();
    }

    @Test
    void refusesToRunPastTheYearsWhoseEventsAreKnown() {
        int first = DAYS.periodOf(START);

        assertThatThrownBy(() ->
                        new DemandCalendar(DAYS, first, first + 365, new EventCalendar(2023, 2023, List.of(CHRISTMAS))))
                .hasMessageContaining("Events are known from 2023 to 2023");
    }

    private static String attribute(TimeAxis axis, AttributeClass kind, LocalDate date) {
        return kind.attributes(axis).get(calendar(axis).attribute(kind, axis.periodOf(date)));
    }

    private static List<String> marks(DemandCalendar calendar, EventScheme scheme) {
        EventTable table = calendar.eventTable(scheme);
        List<String> marks = new ArrayList<>();
        for (int period = calendar.firstPeriod(); period < calendar.endPeriod(); period++) {
            for (int n = 0; n < table.countIn(period); n++) {
                marks.add(calendar.axis().dateOf(period) + " "
                        + table.attributes().get(table.attributeIn(period, n)));
            }
        }
        return marks;
    }
}
