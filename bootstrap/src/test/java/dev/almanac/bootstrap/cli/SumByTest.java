package dev.almanac.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SumByTest {
    private static final LocalDate MONDAY = LocalDate.of(2023, 1, 2);
    private static final String SALES = "item,location,date,quantity\n";

    private Sandbox sandbox;

    @BeforeEach
    void openSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    /** Twenty synthetic items at each location. In the north they all have the same noise, in the south each its own. */
    private static List<String> lines() {
        return IntStream.range(0, 40)
                .mapToObj(n -> Sandbox.sales(
                        "I" + n / 2 + (n % 2 == 0 ? ",North" : ",South"),
                        MONDAY,
                        7,
                        new SplittableRandom(n % 2 == 0 ? 0 : n)
                                .doubles(60, 80, 120)
                                .toArray()))
                .flatMap(String::lines)
                .map(line -> line + "\n")
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Outcome forecast(List<String> lines, String options) {
        sandbox.write("sales.csv", SALES, String.join("", lines));
        return sandbox.run("forecast sales.csv --horizon 1 --method ses " + options);
    }

    private static double sumAt(String location, String column, Outcome outcome) {
        return outcome.rows().stream()
                .filter(row -> location.equals(row.get("location")))
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .sum();
    }

    private static double marginAt(String location, Outcome outcome) {
        return sumAt(location, "q0.95", outcome) - sumAt(location, "forecast", outcome);
    }

    @Test
    void totalsAreTheSumOfTheirPartsAndAsWideAsThePartsMoveTogether() {
        Outcome parts = forecast(lines(), "");
        Outcome totals = forecast(lines(), "--sum-by Location");

        assertThat(totals.output()).startsWith("location,date,forecast,q0.5,q0.8,q0.95,method");
        assertThat(totals.numbers("forecast"))
                .containsExactly(
                        new double[] {sumAt("North", "forecast", parts), sumAt("South", "forecast", parts)},
                        within(0.02));
        assertThat(marginAt("North", totals)).isCloseTo(marginAt("North", parts), withinPercentage(1));
        assertThat(marginAt("South", totals)).isCloseTo(marginAt("South", parts) / Math.sqrt(20), withinPercentage(25));
    }

    @Test
    void anyOrderOfRowsAndNumberOfThreadsGivesTheSameTotal() {
        List<String> shuffled = lines();
        Collections.shuffle(shuffled, new Random(1));

        assertThat(forecast(shuffled, "--sum-by total --threads 5").output())
                .startsWith("date,forecast,")
                .hasLineCount(2)
                .isEqualTo(forecast(lines(), "--sum-by total --threads 1").output());
    }

    @Test
    void aGroupingSumsTooAndSeriesWithoutAValueAreAGroupOfTheirOwn() {
        sandbox.write("attributes.csv", "item,Category,start_level\nA,toys,\nC,toys,4\n");
        List<String> lines = List.of(
                Sandbox.sales("A,North", MONDAY, 7, 5, 5, 5, 5, 5, 5),
                Sandbox.sales("B,North", MONDAY, 7, 7, 7, 7, 7, 7, 7));

        Outcome totals = forecast(lines, "--attributes attributes.csv --sum-by location,category");

        assertThat(totals.column("Category")).containsExactly("", "toys");
        assertThat(totals.numbers("forecast")).containsExactly(7, 9);
        assertThat(totals.column("method")).containsExactly("ses", "moving-average ses");
    }

    @Test
    void anUnknownColumnIsRefused() {
        assertThat(forecast(lines(), "--sum-by locaton").refusal())
                .contains("Did you mean location?", "--sum-by total");
    }
}
