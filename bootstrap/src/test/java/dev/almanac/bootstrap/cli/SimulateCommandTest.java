package dev.almanac.bootstrap.cli;

import static dev.almanac.bootstrap.cli.Sandbox.SALES_HEADER;
import static dev.almanac.bootstrap.cli.Sandbox.sales;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ten weeks of 70 are history, and four more are replayed. */
class SimulateCommandTest {
    private static final LocalDate START = LocalDate.of(2026, 1, 5);
    private static final String SIMULATE =
            "simulate sales.csv --stock stock.csv --method moving-average --from 2026-03-16 ";

    private Sandbox sandbox;

    @BeforeEach
    void writeStock(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
        sandbox.write("stock.csv", "item,on_hand,lead_time_days,unit_cost\nA,0,7,2\n");
        thenSells(70, 70, 70, 70);
    }

    private void thenSells(double... weeks) {
        sandbox.write(
                "sales.csv",
                SALES_HEADER,
                sales("A", START, 7, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70),
                sales("A", START.plusWeeks(10), 7, weeks));
    }

    /**
     * Each week's days end with 60 down to 0 in stock, after a first week with 70 more. A level of 21 days adds 70 to
     * all of them.
     */
    @Test
    void setsThePoliciesSideBySide() {
        Outcome outcome = sandbox.run(SIMULATE + "--start-at-level --days-of-cover 21");

        assertThat(outcome.column("policy")).containsExactly("service", "textbook", "days-of-cover");
        assertThat(outcome.numbers("service")).containsOnly(1);
        assertThat(outcome.numbers("mean_stock")).containsExactly(47.5, 47.5, 117.5);
        assertThat(outcome.numbers("mean_stock_value")).containsExactly(95, 95, 235);
        assertThat(outcome.numbers("orders")).containsOnly(3);
        assertThat(outcome.err()).contains("Replayed 1 series from 2026-03-16 to 2026-04-12, with unmet demand lost.");
    }

    @Test
    void startsFromTheStockFileAndLosesOrBackordersWhatIsUnmet() {
        assertThat(sandbox.run(SIMULATE + "--policy service --by-series").rows().get(0))
                .contains(entry("item", "A"), entry("fill_rate", "0.75"), entry("lost", "70"), entry("shipped", "210"));
        assertThat(sandbox.run(SIMULATE + "--policy service --backorder-unmet")
                        .rows()
                        .get(0))
                .contains(entry("fill_rate", "0.75"), entry("lost", "0"), entry("shipped", "280"));
    }

    /** With daily reviews, six of them fall inside the week of the surge. */
    @ParameterizedTest
    @ValueSource(ints = {1, 28})
    void noReviewKnowsAPeriodBeforeItHasEnded(int refitDays) {
        thenSells(70, 70, 70, 7000);

        Outcome outcome =
                sandbox.run(SIMULATE + "--policy service --start-at-level --review-days 1 --refit-days " + refitDays);

        assertThat(outcome.numbers("received")).containsExactly(200);
        assertThat(outcome.numbers("shipped")).containsExactly(280);
    }

    @Test
    void refusesWhatCannotBeReplayed() {
        assertThat(sandbox.run("simulate sales.csv --stock stock.csv --from 2026-04-13")
                        .refusal())
                .endsWith("from 2026-01-12 to 2026-04-12.");
        assertThat(sandbox.run(SIMULATE + "--policy min-max").refusal())
                .isEqualTo("A: the policy min-max lacks its numbers. Give min_stock and max_stock.");
        assertThat(sandbox.run(SIMULATE + "--refit-days 0").refusal()).endsWith("Give --refit-days of 1 or more.");
        sandbox.write("stock.csv", "item,on_hand,lead_time_days\na,0,7\n");
        assertThat(sandbox.run(SIMULATE).refusal()).startsWith("No stock row has a demand history.");
    }
}
