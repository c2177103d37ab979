package dev.almanac.bootstrap.cli;

import static dev.almanac.bootstrap.cli.Sandbox.SALES_HEADER;
import static dev.almanac.bootstrap.cli.Sandbox.sales;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every command: exit codes, messages and output files. */
class CliTest {
    private static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);

    private Sandbox sandbox;

    @BeforeEach
    void writeFiles(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
        sandbox.write("sales.csv", SALES_HEADER, sales("A", MONDAY, 7, 7, 9, 6, 8, 7, 9, 6, 8));
        sandbox.write("bad.csv", SALES_HEADER, sales("A", MONDAY, 7, 7, 9, 6), "A,2026-01-26,many\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    forcast sales.csv | Did you mean forecast?
                    forecast sales.csv --horizn 3 | Did you mean --horizon?
                    forcast sales.csv | Not understood: 'forcast'
                    forecast sales.csv --horizon 4w | '4w' is not a whole number.
                    forecast | DEMAND
                    plan sales.csv | --stock
                    forecast missing.csv | missing.csv: there is no such file.
                    forecast sales.csv --horizon soon | soon
                    forecast sales.csv --horizon 0 | Give a --horizon from 1 to 1100
                    forecast sales.csv --horizon 2000000000 | Give a --horizon from 1 to 1100
                    forecast sales.csv --quantiles 0.5,95 | There is no quantile 95.
                    forecast sales.csv --method dmtc | Did you mean dtmc?
                    forecast sales.csv --method dtmc --set alhpa=0.1 | Did you mean alpha?
                    forecast sales.csv --method dtmc --set alpha=2 | alpha
                    forecast sales.csv --method dtmc --set alpha | Write it as name=value.
                    forecast sales.csv --method winters | has 8 weeks of history, but winters needs 104
                    forecast sales.csv --calendar UK | Did you mean GB?
                    forecast sales.csv --period fortnight | Use one of: day, week, month, quarter.
                    forecast sales.csv --workdays mon-fr | "fr" is not a weekday.
                    forecast sales.csv --threads 0 | Give --threads from 1
                    forecast sales.csv --out nowhere/forecast.csv | no file can be written there
                    backtest sales.csv --horizon 2 | Give either --origins K or --from DATE.
                    backtest sales.csv --horizon 2 --origins 1 --from 2026-02-02 | Give either --origins K or --from DATE.
                    backtest sales.csv --horizon 2 --origins 4 | would leave none of the 8 weeks
                    backtest sales.csv --horizon 2 --from 2027-01-01 | no later than 2026-02-23
                    """)
    void refusesWithOneMessage(String command, String message) {
        assertThat(sandbox.run(command).refusal()).contains(message);
    }

    @Test
    void aBadCellIsNamedByFileLineColumnAndValue() {
        assertThat(sandbox.run("forecast bad.csv").refusal()).contains("bad.csv", "line 5", "quantity", "\"many\"");
    }

    @Test
    void outGetsWhatStandardOutputWouldHave() {
        assertThat(sandbox.run("forecast sales.csv --out forecast.csv").output())
                .isEmpty();
        assertThat(sandbox.read("forecast.csv"))
                .isEqualTo(sandbox.run("forecast sales.csv").output());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "forecast bad.csv --out result.csv",
                "backtest sales.csv --horizon 2 --origins 4 --out result.csv --forecasts each.csv",
                "backtest sales.csv --horizon 2 --origins 1 --out result.csv --forecasts nowhere/each.csv"
            })
    void aFailureLeavesEarlierFilesAsTheyWereAndNoNewOnes(String command) {
        sandbox.write("result.csv", "earlier");

        assertThat(sandbox.run(command).exitCode()).isEqualTo(2);
        assertThat(sandbox.read("result.csv")).isEqualTo("earlier");
        assertThat(sandbox.files()).containsExactly("bad.csv", "result.csv", "sales.csv");
    }

    @Test
    void neverWritesOverItsInput() {
        String before = sandbox.read("sales.csv");

        assertThat(sandbox.run("forecast sales.csv --out ./sales.csv").refusal())
                .contains("already reads or writes that file");
        assertThat(sandbox.read("sales.csv")).isEqualTo(before);
    }

    @Test
    void aFullDiskIsAFailureWithOneMessage() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int ignored) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] arguments = {"forecast", sandbox.folder().resolve("sales.csv").toString()};

        assertThat(Cli.run(arguments, full, err, Screen.NOTHING)).isEqualTo(1);
        assertThat(err.toString(StandardCharsets.UTF_8))
                .isEqualToIgnoringNewLines("almanac: Reading or writing failed: No space left on device");
    }

    @Test
    void withoutACommandItShowsItsUsageAndFails() {
        Outcome outcome = sandbox.run("");

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("Usage: almanac", "plan", "forecast", "backtest", "serve");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "forecast", "backtest", "serve"})
    void eachCommandHasHelpWithAnExample(String command) {
        assertThat(sandbox.run(command + " --help").output())
                .containsSubsequence("Usage: almanac " + command, "Examples:", "almanac " + command);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "forecast many.csv --horizon 3",
                "backtest many.csv --horizon 3 --origins 2 --method auto,dtmc",
                "plan many.csv --stock stock.csv"
            })
    void theResultDoesNotDependOnTheThreads(String command) {
        Random random = new Random(1);
        StringBuilder many = new StringBuilder(SALES_HEADER);
        StringBuilder stock = new StringBuilder("item,on_hand,lead_time_days\n");
        for (int item = 1; item <= 60; item++) {
            many.append(sales(
                    "A" + item,
                    MONDAY,
                    1,
                    random.ints(70, 0, 1 + item).asDoubleStream().toArray()));
            stock.append("A").append(item).append(",20,5\n");
        }
        sandbox.write("many.csv", many.toString());
        sandbox.write("stock.csv", stock.toString());
        Outcome alone = sandbox.run(command + " --threads 1");

        assertThat(alone.rows()).isNotEmpty();
        assertThat(sandbox.run(command + " --threads 7")).isEqualTo(alone);
    }
}
