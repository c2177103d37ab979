package dev.almanac.domain.calendar;

import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.MONTHS;
import static dev.almanac.domain.testing.Fixtures.START;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.domain.input.BadInputException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeAxisTest {
    private static final Workdays WEEKDAYS = Workdays.parse("mon-fri");

    @Property(seed = "1970")
    void periodsTileTimeAndHoldTheirDates(
            @ForAll @IntRange(min = -30_000, max = 60_000) int epochDay, @ForAll DayOfWeek day, @ForAll Month month) {
        LocalDate date = LocalDate.ofEpochDay(epochDay);
        for (TimeAxis axis : List.of(
                DAYS,
                MONTHS,
                TimeAxis.weeksStarting(day, WEEKDAYS),
                TimeAxis.weeksEnding(day, WEEKDAYS),
                TimeAxis.quarters(month, WEEKDAYS))) {
            int period = axis.periodOf(date);

            assertThat(date).isBetween(axis.firstDayOf(period), axis.lastDayOf(period));
            assertThat(axis.firstDayOf(period + 1))
                    .isEqualTo(axis.lastDayOf(period).plusDays(1));
            assertThat(axis.periodOf(axis.dateOf(period))).isEqualTo(period);
        }
    }

    @Property(seed = "1971")
    void aWeekIsNamedByTheDayThatWasAskedFor(
            @ForAll @IntRange(min = -4000, max = 4000) int week, @ForAll DayOfWeek day) {
        assertThat(TimeAxis.weeksStarting(day, WEEKDAYS).dateOf(week).getDayOfWeek())
                .isEqualTo(day);
        assertThat(TimeAxis.weeksEnding(day, WEEKDAYS).lastDayOf(week).getDayOfWeek())
                .isEqualTo(day);
        assertThat(TimeAxis.weeksEnding(day, WEEKDAYS).dateOf(week).getDayOfWeek())
                .isEqualTo(day);
    }

    @Property(seed = "1972")
    void aDailyAxisNumbersExactlyTheWorkdays(
            @ForAll @IntRange(min = -30_000, max = 60_000) int epochDay,
            @ForAll @IntRange(min = 1, max = 127) int bits) {
        List<DayOfWeek> days = Stream.of(DayOfWeek.values())
                .filter(day -> (bits >> day.ordinal()) % 2 == 1)
                .toList();
        Workdays workdays = Workdays.parse(days.stream().map(DayOfWeek::name).collect(Collectors.joining(",")));
        TimeAxis axis = TimeAxis.days(workdays);
        LocalDate from = LocalDate.ofEpochDay(epochDay);
        List<LocalDate> counted = from.datesUntil(from.plusDays(17))
                .filter(date -> days.contains(date.getDayOfWeek()))
                .toList();

        assertThat(workdays.between(from, from.plusDays(17))).isEqualTo(counted.size());
        assertThat(IntStream.range(axis.periodOf(from), axis.endPeriodBefore(from.plusDays(17)))
                        .mapToObj(axis::dateOf))
                .containsExactlyElementsOf(counted);
    }

    @Property(seed = "8601")
    void weeksOfTheYearAgreeWithTheJdkForAnyFirstDay(
            @ForAll @IntRange(min = 1950, max = 2100) int year,
            @ForAll @IntRange(min = -10, max = 10) int daysFromNewYear,
            @ForAll DayOfWeek firstDay) {
        LocalDate date = LocalDate.of(year, 1, 1).plusDays(daysFromNewYear);
        WeekFields jdk = WeekFields.of(firstDay, 4);
        WeekOfYear week = WeekOfYear.containing(date, firstDay);

        assertThat(week.year()).isEqualTo(date.get(jdk.weekBasedYear()));
        assertThat(week.week()).isEqualTo(date.get(jdk.weekOfWeekBasedYear()));
        assertThat(week.start()).isEqualTo(date.with(jdk.dayOfWeek(), 1));
    }

    @Test
    void someYearsHave53Weeks() {
        assertThat(IntStream.rangeClosed(2010, 2035).filter(year -> WeekOfYear.weeksIn(year, DayOfWeek.MONDAY) == 53))
                .containsExactly(2015, 2020, 2026, 2032);
        assertThat(new WeekOfYear(2026, 53, DayOfWeek.MONDAY).start()).isEqualTo("2026-12-28");
        assertThatThrownBy(() -> new WeekOfYear(2025, 53, DayOfWeek.MONDAY))
                .hasMessage("2025 has no week 53. Use a week from 1 to 52, or correct the year.");
    }

    @Test
    void quartersMayStartInAnyMonth() {
        TimeAxis fiscal = TimeAxis.quarters(Month.NOVEMBER, WEEKDAYS);

        assertThat(fiscal.firstDayOf(fiscal.periodOf(LocalDate.of(2024, 1, 31))))
                .isEqualTo("2023-11-01");
        assertThat(fiscal.lastDayOf(fiscal.periodOf(LocalDate.of(2024, 2, 1)))).isEqualTo("2024-04-30");
    }

    @Test
    void aPartOfAPeriodIsMeasuredInWorkdays() {
        TimeAxis weeks = TimeAxis.weeksStarting(DayOfWeek.MONDAY, WEEKDAYS);
        int week = weeks.periodOf(START);
        LocalDate thursday = START.plusDays(3);

        assertThat(weeks.shareOf(week, thursday, START.plusDays(30))).isEqualTo(2.0 / 5);
        assertThat(WEEKS.shareOf(week, thursday, START.plusDays(30))).isEqualTo(4.0 / 7);
        assertThat(weeks.shareOf(week + 1, START, thursday)).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"mon-fri | mon,tue,wed,thu,fri", "Sun-Tue | mon,tue,sun", "friday, mon-tues | mon,tue,fri"})
    void readsWorkdays(String text, String days) {
        assertThat(Workdays.parse(text)).hasToString(days);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "mo-fr", "mon-", "mon,,tue", "mon-wed-fri"})
    void refusesWhatIsNoWeekday(String text) {
        assertThatThrownBy(() -> Workdays.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is not a weekday. Use mon, tue");
    }
}
