package dev.almanac.adapters.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.adapters.files.holidays.JollydayHolidays;
import dev.almanac.application.drivers.AttributeImport;
import dev.almanac.application.drivers.DriverImport;
import dev.almanac.application.planning.LotsImport;
import dev.almanac.application.planning.OrdersImport;
import dev.almanac.application.planning.StockImport;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.ReadOption;
import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.replenishment.Lot;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Stock, orders, lots, drivers and attributes come in the same forms as demand. */
class OtherTablesTest {
    private static final List<String> KEYS = List.of("item", "location");
    private static final SeriesKey KEY = SeriesKey.of("A", "X");
    private static final Map<String, String> LEAD_TIME = Map.of("lead_time_days", "7");

    private final Reading reading = new Reading();

    private List<StockItem> stock(String text, List<String> keys) {
        try (InputTable table = reading.table(text)) {
            return StockImport.read(table, keys, LEAD_TIME, unheard -> {});
        }
    }

    @Test
    void stockIsTheSameInAnyForm() {
        assertThat(stock("""
                Lagerliste
                Filiale;Artikel;Bestand;Lieferzeit;Servicegrad;VPE;discontinued
                X;A;1.200,5;NA;97,5%;-;nein
                Summe;;1.200,5;;;;
                """, KEYS))
                .usingRecursiveComparison()
                .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
                .isEqualTo(stock("item,location,on_hand,service_level\nA,X,1200.5,0.975\n", KEYS));
        assertThat(reading.notes()).contains("read \"Artikel\" as item.", "read \"Bestand\" as on_hand.");
    }

    @Test
    void whatIsInTransitIsOnOrder() {
        assertThat(stock(
                        "Store,Product,Start Inventory,End Inventory,In Transit W+1,In Transit W+2\nX,A,9,3,1,4\n",
                        KEYS))
                .isEqualTo(stock("item,location,on_hand,on_order\nA,X,3,5\n", KEYS));
    }

    @Test
    void theUserMayNameAnyColumn() {
        String text = "Code,Frei,Stock\nA,3,9\n";

        assertThatThrownBy(() -> stock(text, List.of("SKU"))).hasMessageContaining("--column \"SKU=NAME\"");
        reading.with(ReadOption.COLUMN, "item=Code", "on_hand=frei");
        assertThat(stock(text, List.of("SKU"))).isEqualTo(stock("SKU,on_hand\nA,3\n", List.of("SKU")));
    }

    @Test
    void aBadRowOfStockCanBeSkippedButASecondRowOfASeriesCannot() {
        reading.with(ReadOption.SKIP_BAD_ROWS, "true");

        assertThat(stock("item,location,on_hand\nA,X,3\nB,X,some\n", KEYS))
                .extracting(StockItem::key)
                .containsExactly(KEY);
        assertThatThrownBy(() -> stock("item,location,on_hand\nA,X,3\nA,X,4\n", KEYS))
                .hasMessageContaining("A / X already has stock on line 2");
    }

    @Test
    void driversAndAttributesAreTheSameInAnyForm() {
        assertThat(DriverImport.read(
                                reading.table("SKU;Name;Von;Bis;Value\nA;promo;13.01.2026;Q1 2026;20%\n"),
                                KEYS,
                                unheard -> {})
                        .byPattern())
                .isEqualTo(Map.of(
                        SeriesKey.of("A", ""),
                        List.of(new Driver("promo", LocalDate.of(2026, 1, 13), LocalDate.of(2026, 3, 31), 0.2))));
        assertThat(AttributeImport.read(
                                reading.table("Artikel;Bezeichnung;Start level\nA;Brot;2,5\nB;Ei;NA\n"),
                                KEYS,
                                new JollydayHolidays(),
                                unheard -> {})
                        .byPattern())
                .isEqualTo(AttributeImport.read(
                                reading.table("item,description,start_level\nA,Brot,2.5\nB,Ei,\n"),
                                KEYS,
                                new JollydayHolidays(),
                                unheard -> {})
                        .byPattern());
    }

    @Test
    void oneColumnDoesNotServeForTwoKeys() {
        assertThatThrownBy(() -> stock("warehouse,on_hand\nX,3\n", List.of("store", "warehouse")))
                .hasMessageContaining("there is no column \"store\"");
    }

    @Test
    void ordersAndLotsAreTheSameInAnyForm() {
        assertThat(OrdersImport.read(
                        reading.table("SKU;Store;PO;Open Qty;ETA\nA;X;P1;2,5;03/02/2026\nA;X;P2;1;13/02/2026\n"),
                        KEYS,
                        unheard -> {}))
                .isEqualTo(OrdersImport.read(
                        reading.table(
                                "item,location,reference,quantity,due_date\nA,X,P1,2.5,2026-02-03\nA,X,P2,1,2026-02-13\n"),
                        KEYS,
                        unheard -> {}))
                .containsOnlyKeys(KEY);
        assertThat(LotsImport.read(
                        reading.table("Artikel;Lager;Menge;MHD\nA;X;2,5;3. Feb. 2026\n"), KEYS, unheard -> {}))
                .isEqualTo(Map.of(KEY, List.of(new Lot(new BigDecimal("2.5"), LocalDate.of(2026, 2, 3)))));
    }

    @Test
    void theirBadRowsAreReportedTogether() {
        assertThatThrownBy(() -> LotsImport.read(
                        reading.table("item,location,quantity,expiry_date\nA,X,(1),2026-01-05\nA,X,1,soon\n"),
                        KEYS,
                        unheard -> {}))
                .hasMessageContainingAll("2 rows cannot be read", "\"(1)\" is negative", "\"soon\" is not a date");
    }
}
