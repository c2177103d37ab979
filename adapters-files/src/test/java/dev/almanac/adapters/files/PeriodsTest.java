package dev.almanac.adapters.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.application.demand.DemandOptions;
import dev.almanac.application.demand.Inspection;
import dev.almanac.application.demand.Totals;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.series.DemandPanel;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodsTest {
    private static final String HEADER = "item,date,quantity\n";

    private final Reading reading = new Reading();

    private static String daily(String first, String last) {
        return HEADER
                + LocalDate.parse(first)
                        .datesUntil(LocalDate.parse(last).plusDays(1))
                        .map(day -> "A," + day + ",1\n")
                        .collect(Collectors.joining());
    }

    private static String on(String dates) {
        return HEADER
                + Stream.of(dates.split(" ")).map(date -> "A," + date + ",1\n").collect(Collectors.joining());
    }

    @Test
    void rowsAreSummedAMissingOneIsZeroAndAnEmptyOneUnknown() {
        assertThat(reading.series(
                        HEADER + "B,2026-01-09,1\nA,2026-01-08,\nA,2026-01-06,0.1\nA,2026-01-05,0\nA,2026-01-06,0.2\n"))
                .containsExactly("A 2026-01-06: 0.3 0 ? 0", "B 2026-01-09: 1");
        assertThat(reading.notes()).isEqualTo("""
                file: 5 rows, 2 series by item, 5 days from 2026-01-05 to 2026-01-09, total 1.3.
                Taken as unknown: 1 row without a quantity.""");
    }

    @Test
    void aPeriodOfMoreReturnsThanSalesIsUnknownAndReported() {
        assertThat(reading.series(HEADER
                        + "A,2026-01-05,10\nA,2026-01-06,11\nA,2026-01-07,9\nA,2026-01-08,-25\nA,2026-01-09,10\n"))
                .containsExactly("A 2026-01-05: 10 11 9 ? 10");
        assertThat(reading.notes()).contains("1 day with more returns than sales, first A on 2026-01-08");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-01-05 2026-01-07,DAY,A 2026-01-05: 1 0 1",
        "2026-01-04 2026-01-18,WEEK,A 2026-01-04: 1 0 1",
        "2026-01-31 2026-02-28,MONTH,A 2026-01-01: 1 1",
        "2026-02-01 2026-08-01,QUARTER,A 2026-02-01: 1 0 1",
        "2026-01 2026-04,MONTH,A 2026-01-01: 1 0 0 1",
        "2026-W53 2027-W01,WEEK,A 2026-12-28: 1 1",
        "2026-Q3,QUARTER,A 2026-07-01: 1"
    })
    void readsThePeriodFromTheDates(String dates, Grain grain, String series) {
        DemandPanel panel = reading.panel(on(dates));

        assertThat(panel.axis().grain()).isEqualTo(grain);
        assertThat(Reading.lines(panel)).containsExactly(series);
    }

    @Test
    void refusesWhatLeavesThePeriodOpen() {
        assertThat(reading.refusal(on("2026-01-05"))).contains("the period cannot be told");
        assertThat(reading.refusal(on("2026-01-05 2026-01")))
                .contains("\"2026-01\" is a month, but the first date is a day");
        assertThat(reading.by(Grain.DAY).refusal(on("2026-01 2026-02"))).contains("cannot be cut into days");
    }

    @Test
    void weeksRunOnThroughWeek53() {
        assertThat(reading.by(Grain.WEEK).series(daily("2026-12-21", "2027-01-10")))
                .containsExactly("A 2026-12-21: 7 7 7");
    }

    @Test
    void weeksMayStartOnSundayAndBeNamedByTheirEnd() {
        String days = daily("2026-12-20", "2027-01-09");

        reading.with(new DemandOptions(null, null, List.of(), Grain.WEEK, Workdays.EVERY_DAY, DayOfWeek.SUNDAY, false));
        assertThat(reading.series(days)).containsExactly("A 2026-12-20: 7 7 7");
        reading.with(new DemandOptions(null, null, List.of(), Grain.WEEK, Workdays.EVERY_DAY, DayOfWeek.SUNDAY, true));
        assertThat(reading.series(days)).containsExactly("A 2026-12-26: 7 7 7");
    }

    @Test
    void anUnfinishedWeekIsNotALowOne() {
        DemandPanel panel = reading.by(Grain.WEEK).panel(daily("2026-01-03", "2026-01-21"));

        assertThat(Reading.lines(panel)).containsExactly("A 2026-01-05: 7 7");
        assertThat(panel.nextDay()).isEqualTo("2026-01-22");
        assertThat(reading.notes()).contains("Left out: 5 rows of an unfinished first or last week.");
    }

    @Test
    void aWeekThatEndsOnFridayIsWholeIfWeekendsNeverHaveRows() {
        assertThat(reading.by(Grain.WEEK)
                        .series(daily("2026-01-05", "2026-01-16").replaceAll("A,2026-01-1[01],1\n", "")))
                .containsExactly("A 2026-01-05: 5 5");
    }

    @Test
    void mondaysOnlyAreDaysIfDaysAreAskedFor() {
        assertThat(reading.by(Grain.DAY).series(on("2026-01-05 2026-01-12")))
                .containsExactly("A 2026-01-05: 1 0 0 0 0 0 0 1");
    }

    @Test
    void rowsOutsideTheWorkdaysAreLeftOutAndReported() {
        reading.with(new DemandOptions(null, null, List.of(), null, Workdays.parse("mon-fri"), null, false));

        assertThat(reading.series(daily("2026-01-08", "2026-01-12"))).containsExactly("A 2026-01-08: 1 1 1");
        assertThat(reading.notes()).contains("Left out: 2 rows outside the workdays.");
    }

    @Test
    void anInspectionWarnsOfReturnsGapsAndAStrayDate() {
        Inspection inspection =
                reading.inspect(daily("2026-01-05", "2026-01-31") + "A,2026-01-06,-0.5\nB,2016-01-05,2\n");

        assertThat(inspection.totals())
                .isEqualTo(new Totals(29, 2, LocalDate.of(2016, 1, 5), LocalDate.of(2026, 1, 31), 28.5, 1, 0.5, 0, 0));
        assertThat(inspection.warnings())
                .containsExactly(
                        "1 return of 0.5 in all, set against the sales of the same day.",
                        "No rows between 2016-01-05 and 2026-01-05, which counts as no demand. Is a year mistyped?",
                        "Gaps: 3652 days without any row, first 2016-01-06, last 2026-01-04. They count as no demand.");
    }

    @Test
    void aWeekdayThatNeverHasRowsIsNoGap() {
        String withoutSundays = daily("2026-01-05", "2026-01-24").replaceAll("A,2026-01-1[18],1\n", "");

        assertThat(reading.inspect(withoutSundays).warnings())
                .containsExactly("No row is on a Sunday. --workdays leaves such days out.");
        assertThat(reading.inspect(on("2026-01-05 2026-01-07")).warnings())
                .singleElement()
                .asString()
                .startsWith("Gaps: 1 day");
    }

    @Test
    void anInspectionWarnsOfALastPeriodThatLooksUnfinished() {
        String months = "item,2026-01,2026-02,2026-03,2026-04,2026-05\nA,90,100,110,95,";

        assertThat(reading.inspect(months + "30").warnings())
                .singleElement()
                .asString()
                .startsWith("The last month, 2026-05-01, totals 30");
        assertThat(reading.inspect(months + "80").warnings()).isEmpty();
    }
}
