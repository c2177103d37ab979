package dev.almanac.bootstrap.cli;

import static dev.almanac.bootstrap.cli.Sandbox.SALES_HEADER;
import static dev.almanac.bootstrap.cli.Sandbox.sales;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A and B sell 5 a day and Z nothing, up to Sunday, 1 March 2026. */
class PlanCommandTest {
    private static final LocalDate START = LocalDate.of(2026, 1, 5);
    private static final String PLAN = "plan sales.csv --stock stock.csv --method moving-average ";

    private Sandbox sandbox;

    private static double[] times(int count, double quantity) {
        return DoubleStream.generate(() -> quantity).limit(count).toArray();
    }

    @BeforeEach
    void writeSales(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
        sandbox.write(
                "sales.csv",
                SALES_HEADER,
                sales("A", START, 1, times(56, 5)),
                sales("B", START, 1, times(56, 5)),
                sales("Z", START, 1, times(56, 0)));
    }

    private Outcome plan(String stock, String options) {
        sandbox.write("stock.csv", stock);
        return sandbox.run(PLAN + options);
    }

    @Test
    void writesARowForEachStockRowAndASummary() {
        Outcome outcome = plan("""
                item,on_hand,on_order,backorders,lead_time_days,pack_size,supplier,unit_cost
                B,12,10,2,4,24,Acme,1.25
                N,0,0,3,4,8,Bolt,100
                Z,0,,,4,,Acme,
                """, "");

        assertThat(outcome.output().lines())
                .containsExactly(
                        "item,position,cover_demand,safety_stock,order_up_to,order_quantity,reason,flags,stockout_date,due_date,supplier,order_value,on_hand,on_order,backorders,expiring,need,excess,policy,method",
                        "B,20,55,0,55,48,35 below the level; rounded up to 2 x 24,,2026-03-06,2026-03-06,Acme,60,12,10,2,0,35,0,service,moving-average",
                        "N,-3,0,0,0,8,no demand history; 3 below the level; rounded up to 1 x 8; shortage from 2026-03-02,shortage no-history,2026-03-02,2026-03-06,Bolt,800,0,0,3,0,3,0,service,",
                        "Z,0,0,0,0,0,enough stock,,,,Acme,0,0,0,0,0,0,0,service,moving-average");
        assertThat(outcome.err().lines())
                .containsSubsequence(
                        "No demand history for 1 stock row: N.",
                        "Not planned: 1 series without a stock row: A.",
                        "Planned 3 stock rows: 2 orders worth 860.00.",
                        "  Bolt: 1 order worth 800.00.",
                        "  Acme: 1 order worth 60.00.",
                        "Flags: 1 shortage, 1 no-history.",
                        "Most urgent:",
                        "  N runs out on 2026-03-02.");
    }

    @Test
    void aResultColumnGivesWayToAKeyOfItsName() {
        sandbox.write("sales.csv", "Supplier,date,quantity\n", sales("Acme", START, 1, times(56, 5)));

        assertThat(plan("Supplier,on_hand,lead_time_days\nAcme,20,4\n", "").output())
                .startsWith("Supplier,position,")
                .contains(",due_date,supplier_,order_value,", "\nAcme,20,55,0,55,35,");
    }

    @Test
    void readsOpenOrdersAndLotsAndProjectsTheStock() {
        sandbox.write("open.csv", "item,reference,quantity,due_date\nA,PO-7,60,2026-03-20\nQ,PO-8,1,2026-03-20\n");
        sandbox.write("lots.csv", "item,quantity,expiry_date\nB,70,2026-03-03\n");

        Outcome outcome = plan(
                "item,on_hand,on_order\nA,25,999\nB,50,0\n",
                "--lead-time-days 4 --orders open.csv --lots lots.csv --projection ahead.csv");

        assertThat(outcome.column("position")).containsExactly("85", "10");
        assertThat(outcome.column("flags")).containsExactly("expedite", "shortage expiring");
        assertThat(outcome.column("stockout_date")).containsExactly("2026-03-07", "2026-03-04");
        assertThat(outcome.err())
                .contains(
                        "Open orders are not used for 1 series without a stock row: Q.",
                        "so the oldest count as sold: B.");
        assertThat(sandbox.read("ahead.csv").lines())
                .startsWith("item,date,opening,received,expired,demand,shortage,closing")
                .containsSequence(
                        "B,2026-03-04,40,0,40,5,5,0", "B,2026-03-05,0,0,0,5,5,0", "B,2026-03-06,0,45,0,5,0,40");
    }

    @Test
    void aCellGoesBeforeAnOptionAndAnOptionBeforeTheDefault() {
        String stock = "item,on_hand,review_days,policy,days_of_cover\nA,0,1,,\nB,0,,days-of-cover,30\n";

        assertThat(plan(stock, "--lead-time-days 2 --review-days 10").column("order_up_to"))
                .containsExactly("15", "150");
        assertThat(plan(stock, "--lead-time-days 2 --policy min-max --min-stock 5 --max-stock 9")
                        .column("order_up_to"))
                .containsExactly("9", "150");
    }

    /** Of a cycle's 35, 80% are met from a level that is 7 short of the cover demand. */
    @Test
    void aRowsOwnTargetOfEitherKindGoesBeforeAnOption() {
        String stock = "item,on_hand,lead_time_days,service_level\nA,0,4,95\nB,0,4,\n";

        assertThat(plan(stock, "--fill-rate 79.9%").column("order_up_to")).containsExactly("55", "48");
    }

    @Test
    void coversALeadTimeFromALaterDayFarPastAnyHorizon() {
        Outcome outcome = plan("item,on_hand,lead_time_days\nA,0,400\n", "--as-of 2026-03-11");

        assertThat(outcome.column("order_up_to")).containsExactly("2035");
        assertThat(outcome.column("due_date")).containsExactly("2027-04-15");
        assertThat(outcome.err()).contains("No demand is known for the 9 days before the plan.");
    }

    @Test
    void theSafetyRulesAreOnUnlessTurnedOff() {
        sandbox.write(
                "sales.csv",
                SALES_HEADER,
                sales("A", START, 7, times(60, 100)),
                sales("A", START.plusWeeks(60), 7, 20));
        sandbox.write("stock.csv", "item,on_hand,lead_time_days,service_level\nA,0,7,0.6\n");
        String naive = "plan sales.csv --stock stock.csv --method naive ";

        assertThat(sandbox.run(naive).rows().get(0))
                .containsEntry("order_up_to", "160")
                .extractingByKey("reason")
                .asString()
                .contains("rule-1-low-demand");
        assertThat(sandbox.run(naive + "--set safety-mean-weeks=2").column("order_up_to"))
                .containsExactly("120");
        assertThat(sandbox.run(naive + "--no-safety-rules").numbers("order_up_to")[0])
                .isLessThan(61);
        assertThat(sandbox.run(naive + "--no-safety-rules --set safety-weeks=2").refusal())
                .contains("no effect with --no-safety-rules");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lead_time_days          | -3        | "-3" is not a possible number of days. Give whole days from 0 to 1000.
            review_days             | 0         | Give whole days from 1 to 1000.
            lead_time_sd_days       | -1        | Give from 0 to 1000.
            service_level           | 1         | such as 0.95 or 95%.
            service_level           | 100       | such as 0.95 or 95%.
            fill_rate               | 9.5       | such as 0.95 or 95%.
            service_level,fill_rate | 0.9,0.9   | both a service_level and a fill_rate. Keep the one that is the target.
            min_order,max_order     | 50,40     | min_order 50 is above max_order 40. Lower the one or raise the other.
            min_stock,max_stock     | 50,40     | min_stock 50 is above max_stock 40. Lower the one or raise the other.
            max_order               | 0         | Leave it empty for no limit, or mark the item discontinued.
            backorders              | -2        | "-2" is negative. Give zero or more.
            discontinued            | soon      | Write yes or no, true or false, or 1 or 0.
            policy                  | min-max   | Give min_stock and max_stock.
            """)
    void refusesAValueWithItsLineAndARemedy(String columns, String values, String ending) {
        assertThat(plan("item,on_hand," + columns + "\nA,0," + values + "\n", "--lead-time-days 4")
                        .refusal())
                .startsWith("stock.csv, line 2")
                .endsWith(ending);
    }

    @Test
    void refusesWhatCannotBePlanned() {
        String stock = "item,on_hand,lead_time_days\nA,0,4\n";
        sandbox.write("open.csv", "item,reference,quantity,due_date\nA,PO-7,60,soon\n");

        assertThat(plan(stock + "A,1,4\n", "").refusal())
                .isEqualTo("stock.csv, line 3: A already has stock on line 2. Keep one row for each series.");
        assertThat(plan("item,on_hand\nA,0\n", "").refusal()).contains("or give --lead-time-days for all rows");
        assertThat(plan(stock, "--service-level 1").refusal()).startsWith("--service-level: ");
        assertThat(plan(stock, "--service-level 0.9 --fill-rate 0.9").refusal())
                .endsWith("Give --service-level or --fill-rate.");
        assertThat(plan(stock, "--as-of 2026-03-01").refusal()).contains("from 2026-03-02 to");
        assertThat(plan(stock, "--orders open.csv").refusal()).startsWith("open.csv, line 2, column \"due_date\"");
    }
}
