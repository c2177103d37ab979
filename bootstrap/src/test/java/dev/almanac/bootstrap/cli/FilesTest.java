package dev.almanac.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    private static final String GERMAN = """
            Absatz Januar
            Artikel;Datum;Menge;Preis
            =1+1;12.01.2026;1,5;0,90
            =1+1;13.01.2026;2;0,90
            Summe;;3,5;
            """;
    private static final String NAIVE = " --method naive --horizon 1";

    private Sandbox sandbox;

    @BeforeEach
    void writeSales(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
        sandbox.write("sales.csv", GERMAN);
    }

    @Test
    void saysWhatWasRead() {
        Outcome outcome = sandbox.run("forecast sales.csv" + NAIVE);

        assertThat(outcome.column("Artikel")).containsExactly("'=1+1");
        assertThat(outcome.err())
                .contains(
                        "sales.csv: passed over 1 title line, 1 total row.",
                        "sales.csv: 2 rows, 1 series by Artikel, 2 days from 2026-01-12 to 2026-01-13, total 3.5.",
                        "Columns: \"Datum\" as date (day first); \"Menge\" as quantity (decimal comma); \"Preis\" not used.");
    }

    @Test
    void inspectGivesThatInFull() {
        assertThat(sandbox.run("inspect sales.csv").output()).endsWith("""
                sales.csv (text, UTF-8, semicolons)
                Shape     a row for each date and series
                Columns   "Artikel" as key
                          "Datum" as date (day first)
                          "Menge" as quantity (decimal comma)
                          "Preis" not used
                Rows      2
                Series    1
                Dates     2026-01-12 to 2026-01-13
                Periods   2 days from 2026-01-12 to 2026-01-13
                Total     3.5
                Skipped   1 title line
                          1 total row
                """);
    }

    @Test
    void inspectShowsHowFarItGotWithAFileThatIsRefused() {
        sandbox.write("unclear.csv", "sku,day,qty\nA,01/02/2026,1\nA,01/03/2026,1\n");

        Outcome outcome = sandbox.run("inspect unclear.csv");

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.out()).contains("\"day\" as date").doesNotContain("Total");
        assertThat(outcome.err()).contains("Give --date-order dmy or --date-order mdy.");
        assertThat(sandbox.run("inspect unclear.csv --date-order dmy").output()).contains("2 months from 2026-02-01");
    }

    @Test
    void inspectKnowsStock() {
        sandbox.write("stock.csv", "SKU,Start Inventory,End Inventory\nA,5,3\n");

        assertThat(sandbox.run("inspect stock.csv").output()).contains("\"End Inventory\" as on_hand");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            item,reference,quantity,due_date/A,PO-1,5,2026-04-01       | orders     | "due_date" as due_date
            SKU,PO Number,Qty,Delivery Date/A,PO-1,5,2026-04-01        | orders     | "PO Number" as reference
            Artikel,Menge,MHD/A,5,30.04.2026                           | lots       | "MHD" as expiry_date
            name,from,to,value/fair,2026-04-01,2026-04-03,1            | drivers    | "from" as from
            item,category,like,start_level/A,baking,B,4                | attributes | "like" as like
            item,category/007,baking                                   | attributes | groupings: "category"
            item,on_hand,expiry_date,review_days/A,5,2026-04-30,7      | stock      | "review_days" as review_days
            """)
    void inspectKnowsTheOtherTables(String lines, String kind, String finding) {
        sandbox.write("table.csv", lines.replace('/', '\n'));

        assertThat(sandbox.run("inspect table.csv").output()).contains("Holds     " + kind, finding, "Rows      1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "item,order date,order number,delivery date,quantity/A,2026-01-05,1,2026-01-09,5",
                "item,date,quantity,due_date/A,2026-01-05,5,2026-01-09",
                "date,name,from,to,quantity/2026-01-05,A,Perth,Cork,5",
                "item,when,how many/A,2026-01-05,5",
                "item,d_1,d_2/A,4,5"
            })
    void inspectTakesNoSalesForAnotherTable(String lines) {
        sandbox.write("table.csv", lines.replace('/', '\n'));

        assertThat(sandbox.run("inspect table.csv").out()).startsWith("File").doesNotContain("Holds");
    }

    @Test
    void inspectChecksTheValuesOfOtherTables() {
        sandbox.write("drivers.csv", "item,name,from,to,value\nA,promo,2026-04-03,2026-04-01,1\n");

        Outcome outcome = sandbox.run("inspect drivers.csv");

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("line 2", "before it starts");
    }

    @Test
    void readsSeveralFilesAndInStockFlags() {
        sandbox.write("more.tsv", "sku\tdate\tqty\n=1+1\t2026-01-14\t7\n=1+1\t2026-01-15\t1\n");
        sandbox.write("flags.csv", "item,date,in_stock\n=1+1,2026-01-15,0\n");

        assertThat(sandbox.run("forecast sales.csv more.tsv" + NAIVE).column("forecast"))
                .containsExactly("1");
        assertThat(sandbox.run("forecast sales.csv more.tsv --in-stock flags.csv" + NAIVE)
                        .column("forecast"))
                .containsExactly("7");
        assertThat(sandbox.run("forecast sales.csv ./sales.csv").refusal()).contains("named twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.xlsx", "out.parquet", "out.tsv.gz"})
    void writesByExtensionWhatItReadsBack(String name) {
        sandbox.run("forecast sales.csv --method naive --horizon 2 --out " + name)
                .output();

        assertThat(sandbox.run("forecast " + name + " --keys Artikel --quantity-column forecast --exact-keys" + NAIVE)
                        .output())
                .contains("\n=1+1,2026-01-16,2,");
    }

    @Test
    void aSheetMayBeNamedAfterItsFile() {
        sandbox.run("forecast sales.csv --out book.xlsx").output();
        String inspect = "inspect --keys Artikel --quantity-column forecast "
                + sandbox.folder().resolve("book.xlsx");

        assertThat(sandbox.run(inspect + "#Almanac").output()).contains("(Excel, sheet \"Almanac\")");
        assertThat(sandbox.run(inspect + "#Stock").refusal()).contains("there is no sheet \"Stock\"");
    }

    @Test
    void skippedRowsGoToAFile() {
        sandbox.write("faulty.csv", Sandbox.SALES_HEADER, "A,2026-01-05,1\nA,2026-01-06,x\nA,2026-01-07,3\n");

        Outcome outcome =
                sandbox.run("forecast faulty.csv --skip-bad-rows --bad-rows-folder " + sandbox.folder() + NAIVE);

        assertThat(outcome.column("forecast")).containsExactly("3");
        assertThat(outcome.err()).contains("the bad rows are in faulty.bad-rows.csv", "skipped 1 bad row");
        assertThat(sandbox.read("faulty.bad-rows.csv"))
                .startsWith("bad_row_reason,item,date,quantity\n")
                .endsWith("is not a number.\",A,2026-01-06,x\n");
    }

    @Test
    void stockMatchesDemandUnderOtherNames() {
        sandbox.write("stock.csv", "SKU\tFrei\tLead time\n=1+1\t4\t2\n");

        assertThat(sandbox.run("plan sales.csv --stock stock.csv --column on_hand=Frei")
                        .column("position"))
                .containsExactly("4");
        assertThat(sandbox.run("plan sales.csv --stock stock.csv --column on_hand=Frei --column on_order=Offen")
                        .refusal())
                .isEqualTo("No table has a column \"Offen\". Correct --column.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--encoding",
                "--delimiter",
                "--header-row",
                "--column",
                "--time-zone",
                "--decimal",
                "--date-order"
            })
    void refusesABadValueOfAnOption(String option) {
        assertThat(sandbox.run("forecast sales.csv " + option + " wrong").refusal())
                .startsWith("\"wrong\" is not ");
    }
}
