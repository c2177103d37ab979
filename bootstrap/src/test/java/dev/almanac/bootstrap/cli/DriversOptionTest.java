package dev.almanac.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DriversOptionTest {
    private static final LocalDate MONDAY = LocalDate.of(2023, 1, 2);
    private static final String SALES = "item,location,date,quantity\n";
    private static final String DRIVERS = "item,location,name,from,to,value\n";

    private Sandbox sandbox;

    @BeforeEach
    void twoShopsSellFortyADayUpToSunday29January(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
        double[] forty = DoubleStream.generate(() -> 40).limit(28).toArray();
        sandbox.write(
                "sales.csv",
                SALES,
                Sandbox.sales("A,North", MONDAY, 1, forty),
                Sandbox.sales("A,South", MONDAY, 1, forty));
    }

    private Outcome forecast(String drivers, String options) {
        sandbox.write("drivers.csv", drivers);
        return sandbox.run("forecast sales.csv --drivers drivers.csv " + options);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "dtmc", "winters", "naive"})
    void aClosedWednesdayIsExactlyZeroAndOtherWeekdaysKeepTheirForty(String method) {
        Outcome outcome = forecast(
                "Location,Name,From,To,Value\nNorth,CLOSED,2023-02-01,2023-02-01,\n",
                "--workdays mon-fri --horizon 5 --method " + method);

        assertThat(outcome.numbers("forecast"))
                .containsExactly(new double[] {40, 40, 0, 40, 40, 40, 40, 40, 40, 40}, within(1.0));
        assertThat(outcome.rows().get(2))
                .containsEntry("forecast", "0")
                .containsEntry("q0.5", "0")
                .containsEntry("q0.95", "0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "dtmc", "event-ar"})
    void anEventMovesAtItsLocationAndOthersDoNotGetIt(String method) {
        List<Integer> fairs = List.of(10, 67, 111, 170);
        double[] north = IntStream.range(0, 156)
                .mapToDouble(week -> fairs.contains(week) ? 200 : 100)
                .toArray();
        double[] south = DoubleStream.generate(() -> 100).limit(156).toArray();
        sandbox.write(
                "sales.csv",
                SALES,
                Sandbox.sales("A,North", MONDAY, 7, north),
                Sandbox.sales("A,South", MONDAY, 7, south));
        String drivers = fairs.stream()
                .map(MONDAY::plusWeeks)
                .map(day -> ",North,fair," + day + "," + day.plusDays(6) + ",1\n")
                .collect(Collectors.joining());

        double[] forecasts =
                forecast(DRIVERS + drivers, "--horizon 20 --method " + method).numbers("forecast");

        for (int row = 0; row < forecasts.length; row++) {
            assertThat(forecasts[row]).as("row %d", row).isCloseTo(row == 170 - 156 ? 200 : 100, withinPercentage(15));
        }
    }

    @Test
    void theRowThatNamesMoreKeysHoldsInAnyOrder() {
        String all = ",,closed,2023-01-30,2023-01-31,1\n";
        String south = "A,South,closed,2023-01-31,2023-01-31,0\n";

        for (String rows : List.of(all + south, south + all)) {
            assertThat(forecast(DRIVERS + rows, "--horizon 2 --method naive").numbers("forecast"))
                    .containsExactly(0, 0, 0, 40);
        }
    }

    @Test
    void aRangeToAMonthIncludesAllOfIt() {
        double[] forecasts = forecast(
                        DRIVERS + ",,closed,2023-02,2023-02,1\n", "--horizon 31 --method naive --sum-by total")
                .numbers("forecast");

        assertThat(IntStream.range(0, 31).filter(day -> forecasts[day] > 0)).containsExactly(0, 1, 30);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,,promo,2023-01-09,2023-01-08,1  | column "to": the range ends on 2023-01-08, before it starts
            A,,promo,2023-01-09,,1            | column "to": the cell is empty. Give both dates
            A,,,2023-01-09,2023-01-09,1       | column "name": the cell is empty
            A,,Price,2023-01-09,2023-01-09,0  | column "value": a price cannot be 0. Give a price above 0
            A,,price,2023-01-09,2023-01-09,   | column "value": the price is missing
            A,,closed,2023-01-09,2023-01-09,2 | column "value": closed cannot be 2
            A,,PRICE,2023-01-05,2023-01-09,4  | "price" of A / all is 4 from 2023-01-05 to 2023-01-09, but other rows make it 2.5 from 2023-01-02 to 2023-01-05
            """)
    void whatMakesNoSenseIsRefusedWithItsLine(String row, String message) {
        assertThat(forecast(DRIVERS + "A,,price,2023-01-02,2023-01-05,2.5\n" + row + "\n", "")
                        .refusal())
                .contains("drivers.csv, line 3", message);
    }

    @Test
    void rowsThatDisagreeCannotBeSkipped() {
        assertThat(forecast(
                                DRIVERS + ",,promo,2023-01-02,2023-01-05,1\n,,promo,2023-01-05,2023-01-06,2\n",
                                "--skip-bad-rows")
                        .refusal())
                .contains("Give each day one value");
    }

    @Test
    void tooManyNamesAreRefused() {
        String rows = IntStream.rangeClosed(0, 1000)
                .mapToObj(n -> ",,p" + n + ",2023-01-02,2023-01-02,1\n")
                .collect(Collectors.joining());

        assertThat(forecast(DRIVERS + rows, "").refusal()).contains("line 1002", "more than 1,000 names");
    }

    @Test
    void whatWillHaveNoEffectIsReported() {
        String rows = """
                B,,promo,2023-01-09,2023-01-10,1
                ,North,promo,2023-01-09,2023-01-10,1
                ,,promo,2023-02-01,2023-02-02,1
                ,,flyer,2023-02-01,2023-02-02,0.5
                ,,price,2023-01-02,2023-01-02,3
                ,North,price,2023-02-01,2023-02-02,2
                """;

        assertThat(forecast(DRIVERS + rows, "--method dtmc").err())
                .contains(
                        "Not used: the drivers of 1 key that no series has, first B / all.",
                        "\"promo\" is planned for 1 series whose own history never saw it, first A / South.",
                        "\"flyer\" is planned for 2 series, but no history saw it",
                        "A change of price is planned for 1 series, but no history saw it",
                        "Not used by dtmc: \"flyer\", \"price\". It reads only drivers that are 0 or 1.");
        assertThat(sandbox.run("backtest sales.csv --drivers drivers.csv --horizon 2 --origins 3 --method naive,auto")
                        .err())
                .containsOnlyOnce("Not used by naive: \"flyer\", \"price\", \"promo\".");
    }

    @Test
    void driversThatAllHaveTheirEffectGetNoNote() {
        String rows =
                ",,promo,2023-01-09,2023-01-10,1\n,,promo,2023-02-01,2023-02-02,1\n,,closed,2023-02-05,2023-02-05,1\n";

        assertThat(forecast(DRIVERS + rows, "").err()).doesNotContain("promo", "closed", "Not used");
    }
}
