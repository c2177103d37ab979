package dev.almanac.bootstrap.cli;

import static dev.almanac.bootstrap.cli.Sandbox.SALES_HEADER;
import static dev.almanac.bootstrap.cli.Sandbox.sales;
import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecaster.MethodCatalog;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BacktestCommandTest {
    private static final LocalDate MONDAY = LocalDate.of(2023, 1, 2);

    private Sandbox sandbox;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @Test
    void scoresForecastsWorkedByHand() {
        sandbox.write("sales.csv", SALES_HEADER, sales("A", MONDAY, 7, 10, 12, 10, 12, 16, 8));
        Outcome outcome = sandbox.run("backtest sales.csv --method naive --horizon 2 --origins 1 --forecasts each.csv");

        // The last value, 12, misses by −4 and 4, where the history's own steps are all 2.
        assertThat(outcome.output())
                .startsWith("method,forecasts,rmse,mad,mape,wape,rmsse,bias,pinball,coverage\n"
                        + "naive,2,4,4,0.375,0.333333,2,0,");
        assertThat(sandbox.read("each.csv")).isEqualTo("""
                item,origin,date,method,forecast,actual,requested
                A,2023-01-23,2023-01-30,naive,12,16,naive
                A,2023-01-23,2023-02-06,naive,12,8,naive
                """);
    }

    @Test
    void fromIsTheFirstDateForecastAndUnknownPeriodsAreNotScored() {
        sandbox.write("sales.csv", SALES_HEADER, sales("A", MONDAY, 7, 1, 2, 3, 4, Double.NaN, 6));
        Outcome outcome =
                sandbox.run("backtest sales.csv --method naive --horizon 2 --from 2023-01-23 --forecasts each.csv");

        assertThat(outcome.column("forecasts")).containsExactly("2");
        assertThat(each())
                .map(row -> row.get("date") + " " + row.get("forecast") + " " + row.get("actual"))
                .containsExactly("2023-01-23 3 4", "2023-01-30 3 ", "2023-02-06 4 6");
    }

    @Test
    void reportsEachMethodAndOnRequestEachSeries() {
        sandbox.write(
                "sales.csv", SALES_HEADER, sales("A", MONDAY, 7, 5, 5, 5, 5, 6), sales("B", MONDAY, 7, 5, 5, 5, 5, 8));
        String command = "backtest sales.csv --method naive,dtmc --horizon 1 --origins 1";

        assertThat(sandbox.run(command).column("method")).containsExactly("naive", "dtmc");
        assertThat(sandbox.run(command).numbers("mad")).containsExactly(2, 2);
        assertThat(sandbox.run(command + " --by-series").numbers("mad")).containsExactly(1, 3, 1, 3);
    }

    /** Whatever happens after an origin, to this series or another, the forecasts made at it stay the same. */
    @ParameterizedTest
    @ValueSource(strings = {"", "--no-refit"})
    void noMethodSeesPastItsOrigin(String refit) {
        List<String> movedAtTheThird = new ArrayList<>();
        for (MethodType method : MethodCatalog.STANDARD.types()) {
            String command = "backtest sales.csv --calendar DE --horizon 4 --origins 3 --forecasts each.csv --method "
                    + method.name() + " " + refit;
            List<String> asItWas = forecasts(command, 1);
            List<String> otherFuture = forecasts(command, 7.3);

            // Two series and four periods make eight forecasts an origin. The future differs from the second on.
            assertThat(otherFuture.subList(0, 16)).as(method.name()).isEqualTo(asItWas.subList(0, 16));
            if (!otherFuture.equals(asItWas)) {
                movedAtTheThird.add(method.name());
            }
        }

        assertThat(movedAtTheThird).contains("auto", "dtmc", "naive");
    }

    /** Forecasts in date order, of 130 weeks whose last eight are scaled. */
    private List<String> forecasts(String command, double scale) {
        Random random = new Random(1);
        Supplier<double[]> demand = () -> IntStream.range(0, 130)
                .mapToDouble(week -> (20 + random.nextInt(10)) * (week < 122 ? 1 : scale))
                .toArray();
        sandbox.write(
                "sales.csv", SALES_HEADER, sales("A", MONDAY, 7, demand.get()), sales("B", MONDAY, 7, demand.get()));
        assertThat(sandbox.run(command).column("forecasts")).containsExactly("24");
        return each().stream()
                .map(row -> row.get("date") + " " + row.get("item") + " " + row.get("forecast"))
                .sorted()
                .toList();
    }

    private List<Map<String, String>> each() {
        return Outcome.rowsOf(sandbox.read("each.csv"));
    }
}
