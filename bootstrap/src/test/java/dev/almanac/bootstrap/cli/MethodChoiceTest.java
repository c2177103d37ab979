package dev.almanac.bootstrap.cli;

import static dev.almanac.bootstrap.cli.Sandbox.SALES_HEADER;
import static dev.almanac.bootstrap.cli.Sandbox.sales;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecaster.MethodCatalog;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Picking methods, their settings and the safety rules on the command line. */
class MethodChoiceTest {
    private static final LocalDate MONDAY = LocalDate.of(2023, 1, 2);

    private final Sandbox sandbox;

    MethodChoiceTest(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    static Stream<String> methods() {
        return MethodCatalog.STANDARD.types().stream()
                .map(MethodType::name)
                .filter(name -> !name.equals(MethodCatalog.AUTO));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyCommandTakesEveryMethod(String method) {
        double[] demand =
                IntStream.range(0, 120).mapToDouble(week -> 100 + week % 3).toArray();
        sandbox.write(
                "sales.csv", SALES_HEADER, sales("007", MONDAY, 7, demand), sales("7", MONDAY.plusWeeks(119), 7, 5));
        sandbox.write("stock.csv", "item,on_hand,lead_time_days\n007,0,7\n");
        String options = " sales.csv --method " + method;

        List<Map<String, String>> rows = sandbox.run("forecast" + options).rows();

        assertThat(rows).hasSize(24);
        assertThat(rows.get(0)).containsEntry("item", "007").containsEntry("method", method);
        assertThat(rows.get(12)).containsEntry("item", "7");
        assertThat(sandbox.run("backtest" + options + " --horizon 2 --origins 2 --no-refit")
                        .numbers("wape")[0])
                .isLessThan(0.06);
        assertThat(sandbox.run("plan" + options + " --stock stock.csv").numbers("cover_demand")[0])
                .isCloseTo(202, within(11.0));
        assertThat(sandbox.run("explain" + options).output()).contains("\"method\": \"" + method + "\"");
    }

    @Test
    void wintersTakesItsConstantsAndItsStart() {
        int[] demand = {146, 96, 59, 133, 192, 127, 79, 186, 272, 155, 98, 219};
        sandbox.write(
                "sales.csv",
                SALES_HEADER,
                IntStream.range(0, demand.length)
                        .mapToObj(i -> sales("A", LocalDate.of(2008, 1, 1).plusMonths(3L * i), 0, demand[i]))
                        .collect(Collectors.joining()));
        String command = "forecast sales.csv --method winters --set alpha=0.2 --set beta=0.1 --set gamma=0.05";
        String start = " --set start-level=85.05 --set start-trend=9.38 --set start-indices=1.505,0.91,0.52,1.125";

        assertThat(sandbox.run(command).numbers("forecast"))
                .containsExactly(new double[] {310.8323, 196.3357, 117.7113, 263.3953}, within(0.001));
        assertThat(sandbox.run(command + start).numbers("forecast"))
                .containsExactly(new double[] {311.9056, 196.1950, 117.2708, 263.9047}, within(0.001));
    }

    @Test
    void aSafetyRuleNamesItselfInTheRowsThatItLifts() {
        sandbox.write("sales.csv", SALES_HEADER, sales("A", MONDAY, 7, 100, 100, 100, 100, 20));

        Outcome guarded =
                sandbox.run("forecast sales.csv --method naive --horizon 3 --safety-rules --set safety-weeks=2");

        assertThat(guarded.numbers("forecast")).containsExactly(80, 80, 20);
        assertThat(guarded.column("lifted_by")).containsExactly("rule-1-low-demand", "rule-1-low-demand", "");
        assertThat(guarded.err()).contains("rule-1-low-demand in 1 series");
        assertThat(sandbox.run("forecast sales.csv --method naive").rows().get(0))
                .containsEntry("forecast", "20")
                .doesNotContainKey("lifted_by");
    }

    @Test
    void theRulesHoldForASeriesThatFellBack() {
        double[] steady = new double[52];
        Arrays.fill(steady, 9);
        sandbox.write(
                "sales.csv",
                SALES_HEADER,
                sales("A", MONDAY.plusWeeks(47), 7, 1, 2, 3, 4, 5),
                sales("B", MONDAY, 7, steady));

        assertThat(sandbox.run("forecast sales.csv --method seasonal-naive --safety-rules")
                        .rows()
                        .get(0))
                .containsEntry("method", "moving-average")
                .containsEntry("forecast", "5")
                .containsEntry("lifted_by", "rule-2-up-trend");
    }

    @Test
    void aBacktestScoresTheLiftedForecast() {
        sandbox.write("sales.csv", SALES_HEADER, sales("A", MONDAY, 7, 100, 100, 100, 100, 20, 90));

        Outcome outcome = sandbox.run(
                "backtest sales.csv --method naive --horizon 1 --origins 2 --no-refit --safety-rules --forecasts each.csv");

        assertThat(outcome.numbers("mad")).containsExactly((80 + 10) / 2.0);
        assertThat(Outcome.rowsOf(sandbox.read("each.csv")))
                .extracting(row -> row.get("lifted_by"))
                .containsExactly("", "rule-1-low-demand");
    }

    @Test
    void saysThatTheRulesLeaveMonthsAlone() {
        sandbox.write("sales.csv", SALES_HEADER, "A,2024-01-01,9\nA,2024-02-01,9\nA,2024-03-01,1\n");

        assertThat(sandbox.run("forecast sales.csv --method naive --safety-rules")
                        .err())
                .contains("left these forecasts by month as they were");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --method croston --set alfa=0.2     | Use one of: alpha, beta.
            --method croston --set alpha=2      | The setting alpha cannot be "2". Use 0 to 1.
            --method naive --set safety-weeks=2 | It goes with --safety-rules.
            --method event-ar                   | event-ar needs weeks (--period week)
            --method thetta                     | Did you mean theta?
            """)
    void refusesWithTheRemedy(String options, String message) {
        sandbox.write("sales.csv", SALES_HEADER, sales("A", MONDAY, 1, 5, 6, 7));

        assertThat(sandbox.run("forecast sales.csv " + options).refusal()).contains(message);
    }

    @Test
    void listsEveryMethodWithItsSettings() {
        String list = sandbox.run("methods").output();

        for (MethodType type : MethodCatalog.STANDARD.types()) {
            assertThat(list).containsPattern("(?m)^" + type.name() + " ");
            type.settings().forEach(setting -> assertThat(list).containsPattern("(?m)^  " + setting.name() + "\\s"));
        }
        assertThat(sandbox.run("methods sba").output())
                .contains("Default: 0.1.")
                .doesNotContain("winters");
        assertThat(sandbox.run("methods wintres").refusal()).contains("Did you mean winters?");
    }
}
