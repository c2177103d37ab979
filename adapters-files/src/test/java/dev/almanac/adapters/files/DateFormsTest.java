package dev.almanac.adapters.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.application.table.ReadOption;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateFormsTest {
    private final Reading reading = new Reading();

    private List<String> dates(String... cells) {
        return reading.column(',', column -> column.date().toString(), cells);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-25",
                "2026-3-25",
                "2026/03/25",
                "2026.03.25",
                "20260325",
                "2026-03-25 14:30",
                "2026-03-25T14:30:59.123456",
                "2026-03-25T23:30:00-08:00",
                "2026-03-25 00:00:00 UTC",
                "20260325T143000Z",
                "20260325143000",
                "25/03/2026",
                "3/25/2026",
                "3/25/26 2:30 PM",
                "25.03.2026",
                "25.3.26",
                "25-03-2026 14:30:00",
                "25 March 2026",
                "25-Mar-26",
                "25MAR2026",
                "Mar 25, 2026",
                "Wednesday, March 25th, 2026",
                "25. März 2026",
                "Mi., 25. Mrz. 2026",
                "25 mars 2026",
                "25 de marzo de 2026",
                "2026-Mar-25",
                "2026-W13-3",
                "46106",
                "46106.75"
            })
    void readsADay(String cell) {
        assertThat(dates(cell)).containsExactly("2026-03-25");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-W53,2026-12-28", "2026W01,2025-12-29", "KW 2/2026,2026-01-05", "2026-03,2026-03-01", "202603,2026-03-01",
        "03/2026,2026-03-01", "2026M03,2026-03-01", "Mar-26,2026-03-01", "août 2026,2026-08-01", "2026 Mar,2026-03-01",
        "2026-Q2,2026-04-01", "Q4 2026,2026-10-01", "3Q26,2026-07-01", "31/12/99,1999-12-31", "2028-02-29,2028-02-29"
    })
    void readsAPeriodAsItsFirstDay(String cell, String first) {
        assertThat(dates(cell)).containsExactly(first);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-02-29",
                "2026-13-01",
                "31/31/2026",
                "25-Mar",
                "2026",
                "7",
                "2026-Q5",
                "2026-03-25 25:00",
                "0026-03-25",
                "soon",
                "2026-03-25x",
                ""
            })
    void refusesWhatIsNoDate(String cell) {
        assertThatThrownBy(() -> dates("2026-03-24", cell))
                .hasMessageStartingWith("file, line 3, column \"value\": \"" + cell + "\" is ");
    }

    @Test
    void refusesAWeekThatTheYearLacks() {
        assertThatThrownBy(() -> dates("2025-W53")).hasMessageContaining("2025 has no week 53");
    }

    @Test
    void aLateDateDecidesTheOrderOfTheEarlyOnes() {
        String[] cells = Collections.nCopies(30_000, "01/02/2026").toArray(String[]::new);

        cells[cells.length - 1] = "13/02/2026";
        assertThat(dates(cells)).hasSize(30_000).startsWith("2026-02-01").endsWith("2026-02-13");
        cells[cells.length - 1] = "01/13/2026";
        assertThat(dates(cells)).startsWith("2026-01-02").endsWith("2026-01-13");
    }

    @Test
    void asksIfBothOrdersFitEvenWhenBadRowsAreSkipped() {
        reading.with(ReadOption.SKIP_BAD_ROWS, "true");

        assertThatThrownBy(() -> dates("01/01/2026", "01/02/2026"))
                .hasMessageEndingWith(
                        "\"01/02/2026\" may be 2026-02-01 or 2026-01-02, and no other date tells which. Give --date-order dmy or --date-order mdy.");
        reading.with(ReadOption.DATE_ORDER, "mdy");
        assertThat(dates("01/01/2026", "01/02/2026")).containsExactly("2026-01-01", "2026-01-02");
    }

    @Test
    void needNotAskIfBothOrdersAgree() {
        assertThat(dates("01/01/2025", "01/01/2026")).containsExactly("2025-01-01", "2026-01-01");
    }

    @Test
    void refusesAColumnWithBothOrders() {
        assertThatThrownBy(() -> dates("13/01/2026", "01/14/2026"))
                .hasMessageContaining("both \"13/01/2026\" and \"01/14/2026\"");
    }

    @Test
    void dottedDatesAreDayFirstUnlessOneShowsOtherwise() {
        assertThat(dates("01.02.2026", "01.03.2026")).containsExactly("2026-02-01", "2026-03-01");
        assertThat(reading.notes()).contains("took \"01.02.2026\" as 2026-02-01");
        assertThat(dates("01.02.2026", "01.13.2026")).containsExactly("2026-01-02", "2026-01-13");
    }

    @Test
    void asksIfTwoDigitYearsMayComeFirst() {
        assertThatThrownBy(() -> dates("26-01-05", "26-01-06", "26-01-07"))
                .hasMessageContaining("--date-order dmy or --date-order ymd");
        assertThat(dates("26-01-05", "27-01-05", "28-01-05")).startsWith("2005-01-26");
        reading.with(ReadOption.DATE_ORDER, "ymd");
        assertThat(dates("26-01-05")).containsExactly("2026-01-05");
    }

    /** Berlin is two hours ahead of UTC on the first night, and one on the second. */
    @Test
    void countsTimesByTheDaysOfAZone() {
        String[] cells = {"2025-10-25T22:30Z", "2025-10-26T22:30Z", "2025-10-26T23:30", "2025-10-26 6:30 PM -0500"};

        assertThat(dates(cells)).containsExactly("2025-10-25", "2025-10-26", "2025-10-26", "2025-10-26");
        assertThat(reading.notes()).contains("--time-zone");
        reading.with(ReadOption.TIME_ZONE, "Europe/Berlin");
        assertThat(dates(cells)).containsExactly("2025-10-26", "2025-10-26", "2025-10-26", "2025-10-27");
    }
}
