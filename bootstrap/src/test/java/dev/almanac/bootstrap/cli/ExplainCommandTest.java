package dev.almanac.bootstrap.cli;

import static dev.almanac.bootstrap.cli.Sandbox.SALES_HEADER;
import static dev.almanac.bootstrap.cli.Sandbox.sales;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainCommandTest {
    private static final LocalDate MONDAY = LocalDate.of(2023, 1, 2);

    private final Sandbox sandbox;

    ExplainCommandTest(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @Test
    void showsParametersErrorsAndRules() throws IOException {
        sandbox.write("sales.csv", SALES_HEADER, sales("007", MONDAY, 7, 100, 110, 90, 100, 20));

        assertThat(explain("--method naive --safety-rules --horizon 1 --last-errors 2"))
                .isEqualTo(json("""
                        [{"key": {"item": "007"}, "method": "naive", "objection": null,
                          "parameters": {"level": 20, "floor-of-rule-1-low-demand": 80},
                          "factors": {}, "spikes": [], "alarms": [],
                          "rules": [{"date": "2023-02-06", "rule": "rule-1-low-demand", "from": 20, "to": 80}],
                          "breakdowns": [{"date": "2023-02-06", "forecast": 80, "level": 20, "factors": {"safety rule": 4}}],
                          "oneStepErrors": {"count": 4, "rmse": 41.833, "mad": 30, "periods": [
                            {"date": "2023-01-23", "actual": 100, "forecast": 90, "error": 10},
                            {"date": "2023-01-30", "actual": 20, "forecast": 100, "error": -80}]}}]"""));
    }

    @Test
    void namesCalendarFactorsAndDatesAlarms() throws IOException {
        double[] demand = IntStream.range(0, 280)
                .mapToDouble(day -> (day % 7 == 5 ? 2 : 1) * (day < 250 ? 100 : 160) + day % 3)
                .toArray();
        sandbox.write("sales.csv", SALES_HEADER, sales("A", MONDAY, 1, demand));

        JsonNode series =
                explain("--method dtmc --set classes=day --set alpha=0.03").get(0);

        assertThat(series.at("/factors/day/Saturday").asDouble()
                        / series.at("/factors/day/Friday").asDouble())
                .isCloseTo(2, within(0.15));
        assertThat(series.get("alarms")).anySatisfy(alarm -> {
            assertThat(LocalDate.parse(alarm.get("date").asText()))
                    .isBetween(MONDAY.plusDays(250), MONDAY.plusDays(256));
            assertThat(alarm.get("signal").asDouble()).isPositive();
        });
        assertThat(series.at("/oneStepErrors/periods")).hasSize(280);
    }

    @Test
    void classifiesSpikes() throws IOException {
        double[] demand = new double[120];
        Arrays.fill(demand, 100);
        demand[30] = 300;
        demand[51] = 200;
        demand[103] = 220;
        sandbox.write("sales.csv", SALES_HEADER, sales("A", MONDAY, 7, demand));

        JsonNode spikes = explain("--method event-ar --calendar US").at("/0/spikes");

        assertThat(spikes.findValuesAsText("date")).containsExactly("2023-07-31", "2023-12-25", "2024-12-23");
        assertThat(spikes.findValuesAsText("kind")).containsExactly("one-off", "seasonal", "seasonal");
        assertThat(spikes.findValuesAsText("level")).containsOnly("100");
        assertThat(spikes.at("/2/event").asText()).contains("Christmas");
    }

    @Test
    void namesAFallbackWithItsReason() throws IOException {
        sandbox.write(
                "sales.csv", SALES_HEADER, sales("A", MONDAY, 7, 5, 6, 7, 5), sales("B", MONDAY.plusWeeks(3), 7, 4));

        Outcome outcome = sandbox.run("explain sales.csv --method ses --where ITEM=B");

        JsonNode all = json(outcome.output());
        assertThat(all).hasSize(1);
        assertThat(all.at("/0/method").asText()).isEqualTo("moving-average");
        assertThat(all.at("/0/objection").asText()).isEqualTo("has 1 week of history, but ses needs 3");
        assertThat(all.at("/0/oneStepErrors/rmse").isNull()).isTrue();
        assertThat(outcome.err()).contains("1 series fell back from ses");
    }

    @Test
    void keepsKeysAsTheyAreAndWritesToAFile() throws IOException {
        sandbox.write("sales.csv", SALES_HEADER, sales("\"=\"\"Bär\"\"\\\"", MONDAY, 7, 5, 6));

        assertThat(sandbox.run("explain sales.csv --out why.json").output()).isEmpty();
        assertThat(json(sandbox.read("why.json")).at("/0/key/item").asText()).isEqualTo("=\"Bär\"\\");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --where iten=A   | Did you mean item?
            --where item=7   | No series has "7" as its item.
            --last-errors -1 | Give --last-errors of 0 or more.
            --out why.xlsx   | can only be written as JSON
            --method winters | has 2 weeks of history, but winters needs 104
            """)
    void refusesWithoutWritingAnything(String options, String message) {
        sandbox.write("sales.csv", SALES_HEADER, sales("007", MONDAY, 7, 5, 6));

        assertThat(sandbox.run("explain sales.csv " + options).refusal()).contains(message);
    }

    private JsonNode explain(String options) throws IOException {
        return json(sandbox.run("explain sales.csv " + options).output());
    }

    private static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text);
    }
}
