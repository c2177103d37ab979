package dev.almanac.bootstrap.cli;

import static dev.almanac.bootstrap.cli.Sandbox.SALES_HEADER;
import static dev.almanac.bootstrap.cli.Sandbox.sales;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForecastCommandTest {
    private static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);

    private Sandbox sandbox;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @Test
    void writesKeysDateForecastQuantilesAndMethodForEverySeries() {
        sandbox.write(
                "sales.csv",
                SALES_HEADER,
                sales("007", MONDAY, 7, 7, 7, 7, 7, 7),
                sales("7", MONDAY, 7, 0, 0, 0, 0, 0));

        assertThat(sandbox.run("forecast sales.csv --method dtmc --horizon 2").output())
                .isEqualTo("""
                        item,date,forecast,q0.5,q0.8,q0.95,method
                        007,2026-02-09,7,7,7,7,dtmc
                        007,2026-02-16,7,7,7,7,dtmc
                        7,2026-02-09,0,0,0,0,dtmc
                        7,2026-02-16,0,0,0,0,dtmc
                        """);
    }

    @Test
    void aSeriesThatIsTooShortFallsBackByNameAndStopsNoOther() {
        sandbox.write(
                "sales.csv",
                SALES_HEADER,
                sales("new", MONDAY, 7, 0, 0, 0, 4, 6),
                sales("old", MONDAY, 7, 7, 7, 7, 7, 7));
        Outcome outcome = sandbox.run("forecast sales.csv --method dtmc --horizon 1");

        assertThat(outcome.column("method")).containsExactly("moving-average", "dtmc");
        assertThat(outcome.numbers("forecast")).containsExactly(5, 7);
        assertThat(outcome.err()).contains("1 series fell back", "new has 2 weeks of history, but dtmc needs 4");
    }

    @Test
    void daysOffGetNoRows() {
        sandbox.write("sales.csv", SALES_HEADER, sales("A", MONDAY, 1, 5, 5, 5, 5, 5, 0, 0, 5, 5, 5, 5));

        assertThat(sandbox.run("forecast sales.csv --method dtmc --workdays mon-fri --horizon 2")
                        .column("date"))
                .containsExactly("2026-01-16", "2026-01-19");
    }

    @Test
    void aCalendarCarriesAHolidayIntoTheForecast() {
        LocalDate first = LocalDate.of(2023, 1, 1);
        Set<String> easterMondays = Set.of("2023-04-10", "2024-04-01", "2025-04-21");
        double[] demand = first.datesUntil(LocalDate.of(2026, 4, 5))
                .mapToDouble(day -> easterMondays.contains(day.toString()) ? 10 : 100)
                .toArray();
        sandbox.write("sales.csv", SALES_HEADER, sales("A", first, 1, demand));

        assertThat(sandbox.run("forecast sales.csv --method dtmc --calendar GB --horizon 3")
                        .numbers("forecast"))
                .containsExactly(new double[] {100, 10, 100}, within(2.0));
    }
}
