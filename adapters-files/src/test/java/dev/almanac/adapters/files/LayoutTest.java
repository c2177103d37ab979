package dev.almanac.adapters.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.application.demand.DemandImport;
import dev.almanac.application.demand.DemandOptions;
import dev.almanac.application.table.Question;
import dev.almanac.application.table.ReadOption;
import dev.almanac.domain.series.DemandPanel;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    private final Reading reading = new Reading();

    /** Forty days of two items, with one more column that is a function of the row's number. */
    private static String withColumn(String name, IntFunction<Object> cell) {
        return "item,date,quantity," + name + "\n"
                + IntStream.range(0, 80)
                        .mapToObj(row -> "AB".charAt(row / 40) + ","
                                + LocalDate.of(2026, 1, 5).plusDays(row % 40) + ",1," + cell.apply(row) + "\n")
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ITEM,Date,QUANTITY", "SKU,Day,Qty", "Product Code,Order Date,Units Sold", "Artikel,Datum,Menge",
                        "Artikel-Nr.,Buchungsdatum,Absatz",
                "Produit,Jour,Quantité", "Artículo,Fecha,Cantidad", "unique_id,ds,y", "item_id,timestamp,demand",
                        "品目,日付,数量"
            })
    void findsColumnsUnderOtherNames(String header) {
        DemandPanel panel = reading.panel(
                header + "\n7,2026-01-05,1\n7,2026-01-06,2\n".replace("7,", header.startsWith("品") ? "A7," : "7,"));

        assertThat(panel.keyColumns()).containsExactly(header.split(",")[0]);
        assertThat(panel.series().get(0).history().toArray()).containsExactly(1, 2);
    }

    @Test
    void readsASeriesWithoutKeys() {
        assertThat(reading.series("y,ds\n1,2026-01-05\n2,2026-01-06\n")).containsExactly("the series 2026-01-05: 1 2");
    }

    @Test
    void keysAreTextAndKeepTheirSpelling() {
        String rows = Stream.of("007", "7", "7.10", "7.1", "1E3")
                .map(item -> item + ",2026-01-05,1\n" + item + ",2026-01-06,1\n")
                .collect(Collectors.joining());

        assertThat(reading.panel("item,date,quantity\n" + rows).series())
                .extracting(series -> series.key().toString())
                .containsExactly("007", "1E3", "7", "7.1", "7.10");
    }

    @Test
    void anyOtherColumnMayBeAKey() {
        DemandPanel panel = reading.panel("""
                origin,destination,weight_class,mode,date,quantity
                10,20,0.5,air,2026-01-05,1
                10,20,1.5,air,2026-01-06,2
                10,30,0.5,sea,2026-01-07,3
                """);

        assertThat(panel.keyColumns()).containsExactly("origin", "destination", "weight_class", "mode");
    }

    static Stream<String> noKey() {
        return Stream.of(
                withColumn("Unit Price", row -> 1 + row % 3),
                withColumn("revenue", row -> row * 1.5),
                withColumn("ticket_number", row -> "T" + row),
                withColumn("time", row -> "08:" + (10 + row % 40)),
                withColumn("", row -> row),
                withColumn("id", row -> row + 1),
                withColumn("Unnamed: 0", row -> row * 3),
                withColumn("promo", row -> row % 2),
                withColumn("Description", row -> "Cheese " + row % 3),
                withColumn("Product", row -> "Cheese " + row / 40),
                withColumn("shipped", row -> LocalDate.of(2026, 2, 1).plusDays(row)),
                withColumn("location", row -> ""));
    }

    @ParameterizedTest
    @MethodSource
    void noKey(String text) {
        assertThat(reading.panel(text).keyColumns()).containsExactly("item");
    }

    static Stream<String> asksAboutAColumnThatCutsSeriesUp() {
        return Stream.of(
                withColumn("x", row -> row % 7 * 1.5),
                withColumn("x", row -> row % 3 == 0 ? "rain" : "sun"),
                withColumn("x", row -> "R" + row));
    }

    @ParameterizedTest
    @MethodSource
    void asksAboutAColumnThatCutsSeriesUp(String text) {
        assertThat(reading.refusal(text))
                .endsWith("it is unclear whether \"x\" should tell series apart. Give --keys item or --keys item,x.");
        assertThat(reading.columns(null, null, "ITEM").series(text)).hasSize(2);
        assertThat(reading.columns(null, null, "none").series(text))
                .containsExactly("the series 2026-01-05:" + " 2".repeat(40));
    }

    @Test
    void twoColumnsOfReadingsDoNotVouchForEachOther() {
        assertThat(reading.refusal(withColumn("x1,x2", row -> row * 7 % 83 + "," + row * 11 % 89)))
                .endsWith("Give --keys item or --keys item,x1,x2.");
    }

    @Test
    void asksAboutNumbersWhereTheFirstRowsAreAllOfOneDate() {
        String rows = IntStream.range(0, 6_000)
                .mapToObj(row -> "P" + row % 3_000 + ",2026-01-0" + (5 + row / 3_000) + ",1," + row % 7 + "\n")
                .collect(Collectors.joining());

        assertThat(reading.refusal("item,date,quantity,x\n" + rows)).endsWith("Give --keys item or --keys item,x.");
        assertThat(reading.panel("品目,date,quantity,price\n" + rows).series()).hasSize(3_000);
    }

    @Test
    void numbersUnderAnUnknownNameAreAKeyIfTheyTellRowsApart() {
        assertThat(reading.panel(withColumn("bay", row -> row / 40 + 10).replace("B,", "A,"))
                        .keyColumns())
                .containsExactly("item", "bay");
    }

    @Test
    void aKeyThatIsOnlyFilledLaterIsNotIgnored() {
        String text = "item,location,date,quantity\n" + "A,,2026-01-05,1\n".repeat(3_000) + "A,Bonn,2026-01-06,1\n";

        assertThat(reading.refusal(text)).contains("line 3002, column \"location\"");
    }

    @Test
    void theLinesOfReceiptsAreSummedByItemAndStore() {
        assertThat(reading.series("""
                InvoiceNo,StockCode,Store,Quantity,InvoiceDate,UnitPrice,CustomerID,Payment
                1,A,X,2,2026-01-05 08:26:00,2.55,17,card
                2,A,X,3,2026-01-05 09:00:00,2.50,,cash
                C3,A,X,-1,2026-01-05 10:00:00,2.50,18,cash
                """)).containsExactly("A / X 2026-01-05: 4");
        assertThat(reading.notes()).contains("\"InvoiceNo\", \"UnitPrice\", \"CustomerID\", \"Payment\" not used");
    }

    @Test
    void asksWhichOfTwoDatesOrQuantitiesIsMeant() {
        String text =
                "item,Order Date,Ship Date,Cases,Pallets\nA,2026-01-05,2026-01-07,1,3\nA,2026-01-06,2026-01-08,2,4\n";

        assertThat(reading.inspect(text).question())
                .extracting(Question::option, Question::choices)
                .containsExactly("--date-column", List.of("Order Date", "Ship Date"));
        assertThat(reading.columns("ship date", null).refusal(text))
                .endsWith("Give --quantity-column Cases or --quantity-column Pallets.");
        assertThat(reading.columns("ship date", "Pallets", "item").series(text)).containsExactly("A 2026-01-07: 3 4");
        assertThat(reading.columns("Due Date", null).refusal(text)).contains("there is no column \"Due Date\"");
    }

    @Test
    void refusesOneColumnForTwoPurposesAndTwoColumnsOfOneName() {
        assertThat(reading.refusal("item,date,quantity,Quantity\nA,2026-01-05,1,2\n"))
                .contains("may be the quantity");
        assertThat(reading.refusal("item,item,date,quantity\nA,B,2026-01-05,1\n"))
                .contains("two columns are named \"item\"");
        assertThat(reading.columns(null, "item", "item").refusal("item,date,quantity\n1,2026-01-05,1\n"))
                .contains("two purposes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"sales,return_qty|1 2", "revenue,qty_sold|8 9", "price,value|8 9"})
    void takesTheBestNamedOfSeveralAmounts(String names, String demand) {
        assertThat(reading.series("item,date," + names + "\nA,2026-01-05,1,8\nA,2026-01-06,2,9\n"))
                .containsExactly("A 2026-01-05: " + demand);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "item,date,customer_id|A,2026-01-05,17|--quantity-column",
                "item,date,revenue|A,2026-01-05,17|--quantity-column",
                "week,export_date,qty|2026-W01,2026-01-05,1|--date-column"
            })
    void asksBeforeItTakesAColumnThatIsNamedAsSomethingElse(String header, String row, String option) {
        assertThat(reading.inspect(header + "\n" + row).question().option()).isEqualTo(option);
    }

    @Test
    void refusesATableWithoutDates() {
        assertThat(reading.refusal("Week of the month;Orders\n1;316.3\n2;128.6\n"))
                .contains("there are no dates");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Jahr,Monat|2026,3|2026,4|2026-03-01",
                "year,week|2026,53|2027,1|2026-12-28",
                "Year,Month,Day|2026,Mar,31|2026,Apr,1|2026-03-31",
                "week|202652|202653|2026-12-21"
            })
    void readsADateInParts(String header, String first, String second, String start) {
        assertThat(reading.series("item," + header + ",qty\nA," + first + ",1\nA," + second + ",2\n"))
                .containsExactly("A " + start + ": 1 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-01-01,2026-02-01",
                "Jan 2026,Feb 2026",
                "202601,202602",
                "46023,46054",
                "31/01/2026,28/02/2026"
            })
    void readsAColumnForEachPeriod(String periods) {
        assertThat(reading.series("Store;Product;Price;" + periods.replace(',', ';')
                        + ";Total\n1;A;0,9;1.200;0,5;1200,5\n1;B;2;3;;3\nTotal;;;1203;0,5;1203,5\n"))
                .containsExactly("1 / A 2026-01-01: 1200 0.5", "1 / B 2026-01-01: 3 ?");
    }

    @Test
    void aPivotTableMayLackItsCornerAndItsZeros() {
        assertThat(reading.with(ReadOption.EMPTY_IS_ZERO, "true").series(",2026-W01,2026-W02,2026-W03\nA,1,,NA\n"))
                .containsExactly("A 2025-12-29: 1 0 ?");
    }

    @Test
    void refusesAPeriodThatIsMistyped() {
        assertThat(reading.refusal("item,2026-11,2026-12,2026-13\nA,1,2,3\n"))
                .contains("header: \"2026-13\" is not a date");
        assertThat(reading.inspect("item,01/01/2026,01/02/2026\nA,1,2\n")
                        .question()
                        .option())
                .isEqualTo("--date-order");
    }

    @Test
    void readsAColumnForEachItem() {
        String text =
                "datum;Shop;Brot;200101;New;Year;Hour;Weekday Name\n1/12/2026;X;1;2.5;;2026;248;Monday\n1/13/2026;X;3;0;;2026;276;Tuesday\n";

        assertThat(reading.series(text))
                .containsExactly("200101 / X 2026-01-12: 2.5 0", "Brot / X 2026-01-12: 1 3", "New / X 2026-01-14:");
        assertThat(reading.with(ReadOption.ITEM_COLUMNS, "Hour").series(text))
                .containsExactly("Hour / X 2026-01-12: 248 276");
    }

    @ParameterizedTest
    @CsvSource({"in_stock,True,False", "In Stock,ja,nein", "out_of_stock,0,1"})
    void aFlagBesideTheQuantityMakesItUnknown(String name, String in, String out) {
        assertThat(reading.series("item,date,quantity," + name + "\nA,2026-01-05,5," + in + "\nA,2026-01-06,1," + out
                        + "\nA,2026-01-07,4,\n"))
                .containsExactly("A 2026-01-05: 5 ? 4");
    }

    @Test
    void aTableOfFlagsMakesDemandUnknownButAddsNoSeriesOrDates() {
        String flags = "Store,SKU,2026-01-05,2026-01-12,2026-01-19\nX,A,True,False,False\nX,C,False,False,False\n";
        DemandImport demand = new DemandImport(DemandOptions.DEFAULTS)
                .add(reading.table("item,location,date,quantity\nA,X,2026-01-05,5\nB,X,2026-01-12,1\n"))
                .addStockFlags(reading.table(flags));

        assertThat(Reading.lines(demand.toPanel(unheard -> {})))
                .containsExactly("A / X 2026-01-05: 5 ?", "B / X 2026-01-12: 1");
        assertThat(reading.refusal(flags)).contains("--in-stock");
    }

    @Test
    void severalTablesMayDifferInAllButTheirKeys() {
        DemandImport demand = new DemandImport(DemandOptions.DEFAULTS)
                .add(reading.table("item,location,date,quantity\nA,X,2026-01-13,1\n"))
                .add(reading.table("Filiale;Menge;Artikel;Datum\nX;2,5;A;14.01.2026\n"));

        assertThat(Reading.lines(demand.toPanel(unheard -> {}))).containsExactly("A / X 2026-01-13: 1 2.5");
        assertThatThrownBy(() -> demand.add(reading.table("item,date,quantity\nA,2026-01-15,1\n")))
                .hasMessageContaining("the keys are item, but those of file are item, location");
    }
}
