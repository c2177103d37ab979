package dev.almanac.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AttributesOptionTest {
    private static final LocalDate MONDAY = LocalDate.of(2023, 1, 2);
    private static final String SALES = "item,location,date,quantity\n";

    private Sandbox sandbox;

    @BeforeEach
    void threeSeriesOfFiveWeeks(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
        sandbox.write(
                "sales.csv",
                SALES,
                Sandbox.sales("A,North", MONDAY, 7, 9, 9, 9, 9, 10),
                Sandbox.sales("A,South", MONDAY, 7, 9, 9, 9, 9, 20),
                Sandbox.sales("B,West", MONDAY, 7, 9, 9, 9, 9, 30));
    }

    private Outcome forecast(String attributes) {
        sandbox.write("attributes.csv", attributes);
        return sandbox.run("forecast sales.csv --attributes attributes.csv --method naive --horizon 1");
    }

    private static List<String> ofNewItems(Outcome outcome) {
        return outcome.rows().stream()
                .filter(row -> !List.of("A", "B").contains(row.get("item")))
                .map(row -> row.get("item") + " " + row.get("location") + " " + row.get("forecast"))
                .toList();
    }

    @Test
    void aNewItemIsAddedWhereItsLikeIsSoldOrElseEverywhere() {
        Outcome outcome = forecast("item,like,start_level,category\nC,A,,\nD,,4,\nE,,,toys\n");

        assertThat(ofNewItems(outcome))
                .containsExactly("C North 10", "C South 20", "D North 4", "D South 4", "D West 4");
        assertThat(outcome.err())
                .contains(
                        "Added from the attributes: 5 new series",
                        "the attributes of 1 key that no series has, first E / all");
    }

    @Test
    void aRowWithAllKeysAddsThatSeriesAloneAndLeavesOwnDemandAsItIs() {
        Outcome outcome = forecast("item,location,like,start_level\nC,South,A,\nC,East,A,3\nA,North,,77\n");

        assertThat(ofNewItems(outcome)).containsExactly("C East 3", "C South 20");
        assertThat(outcome.numbers("forecast")).startsWith(10, 20, 30);
        assertThat(outcome.err())
                .contains("Not used: the like of 1 series, first C / East, since A / East has no demand.");
    }

    @Test
    void aNewItemIsPlannedAndSimulatedLikeAnyOther() {
        sandbox.write("attributes.csv", "item,like\nC,B\n");
        sandbox.write("stock.csv", "item,location,on_hand,lead_time_days\nC,West,0,7\n");
        String files = "sales.csv --attributes attributes.csv --stock stock.csv --method naive";

        assertThat(sandbox.run("plan " + files).numbers("cover_demand")).containsExactly(60);
        assertThat(sandbox.run("simulate " + files + " --from 2023-01-23").numbers("received"))
                .isNotEmpty()
                .doesNotContain(0);
    }

    @Test
    void aLocationKeepsItsOwnHolidays() {
        LocalDate first = LocalDate.of(2022, 1, 1);
        double[] days = first.datesUntil(LocalDate.of(2025, 7, 1))
                .mapToDouble(day -> MonthDay.from(day).equals(MonthDay.of(7, 4)) ? 20 : 100)
                .toArray();
        sandbox.write(
                "sales.csv",
                SALES,
                Sandbox.sales("A,Berlin", first, 1, days),
                Sandbox.sales("A,Boston", first, 1, days));
        sandbox.write("attributes.csv", "location,calendar\nBoston,us\n");

        double[] forecasts = sandbox.run(
                        "forecast sales.csv --attributes attributes.csv --calendar DE --method dtmc --horizon 4")
                .numbers("forecast");

        assertThat(forecasts[3]).isGreaterThan(85);
        assertThat(forecasts[7]).isLessThan(35);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B,,XX,,,     | column "calendar"
            B,,,B,,      | column "like": "B" cannot be like itself
            ,West,,A,,   | column "like": the row does not say which item is like "A"
            B,,,,-1,     | column "start_level": a start level cannot be -1
            A,,,,,games  | A / all has "games" as its category, but "toys" in an earlier row
            A,,US,,,toys | A / all has "US" as its calendar, but "DE" in an earlier row
            """)
    void whatMakesNoSenseIsRefusedWithItsLine(String row, String message) {
        assertThat(forecast("item,location,calendar,like,start_level,category\nA,,DE,,,toys\n" + row + "\n")
                        .refusal())
                .contains("attributes.csv, line 3", message);
    }

    @Test
    void rowsMayRepeatAndCompleteEachOther() {
        assertThat(ofNewItems(forecast("item,like,start_level,category\nC,B,,toys\nC,B,,\nC,,13.2,toys\n")))
                .containsExactly("C West 30");
    }

    @Test
    void aTableWithoutAnyKeyColumnIsRefused() {
        assertThat(forecast("colour,category\nA,toys\n").refusal())
                .contains("none of the demand's key columns", "item, location");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total", "Subtotal", "Total (1 item)"})
    void aTotalOfStartLevelsIsNoNewItem(String label) {
        Outcome outcome = forecast("item,category,start_level\nC,toys,4\n" + label + ",toys,4\nTotal Care,soap,2\n");

        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("line 3", "looks like a total").doesNotContain("line 4");
    }
}
