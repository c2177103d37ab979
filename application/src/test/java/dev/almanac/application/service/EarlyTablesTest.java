package dev.almanac.application.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.inputs.InputListings;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.ReadOption;
import dev.almanac.application.table.ReadOptions;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EarlyTablesTest {
    private static final String TWO_A_DAY = Service.days("A,Perth", 0, 70, day -> 2);
    private static final String STOCK = "Store,SKU,on_hand,lead_time_days\nPerth,A,4,3\n";

    private final Service service = new Service("period=day", "method=moving-average");

    private List<String> stored(InputKind kind) {
        return Service.lines(new InputListings(service.catalog).table(Service.NAME, kind, Map.of()));
    }

    @Test
    void tablesThatComeBeforeTheDemandCountAsIfTheyCameAfterIt() {
        service.put(InputKind.STOCK, STOCK);
        service.put(InputKind.ORDERS, "item,location,reference,quantity,due_date\nA,Perth,PO1,5,2026-03-17\n");
        service.put(InputKind.DRIVERS, "location,name,from,to,value\nPerth,closed,2026-03-18,2026-03-18,1\n");
        service.put(InputKind.ATTRIBUTES, "item,like\nB,A\n");
        assertThat(stored(InputKind.STOCK)).containsExactly("Perth,A,4,3");

        service.demand(TWO_A_DAY);

        assertThat(stored(InputKind.STOCK)).containsExactly("A,Perth,4,3");
        assertThat(stored(InputKind.ATTRIBUTES)).containsExactly("B,,A");
        assertThat(service.run().failure()).isNull();
        // Nine open days of two, less four on hand and five on order.
        assertThat(Service.column("order_quantity", service.results().proposals(Map.of(), null, null)))
                .containsExactly("9");
    }

    @Test
    void badValuesAreRefusedAtOnce() {
        assertThatThrownBy(() -> service.put(InputKind.STOCK, STOCK + "Perth,B,many,3\n"))
                .hasMessageContainingAll("The body, line 3", "\"many\"");
        assertThat(stored(InputKind.STOCK)).isEmpty();
    }

    @Test
    void aTableThatDoesNotFitTheKeysHoldsTheDemandBackUntilItIsReplaced() {
        service.put(InputKind.STOCK, "item,on_hand,lead_time_days\nA,4,3\n");

        assertThatThrownBy(() -> service.demand(TWO_A_DAY))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("The stock sent before the demand", "no column \"location\"");
        assertThat(service.storedDemand()).isEmpty();
        assertThat(stored(InputKind.STOCK)).containsExactly("A,4,3");

        service.put(InputKind.STOCK, "item,on_hand,lead_time_days\n");
        assertThat(service.demand(TWO_A_DAY).rows()).isEqualTo(70);
    }

    @Test
    void aLongTableKeepsItsRowsAndHowTheyAreToBeRead() {
        String lots = IntStream.range(0, 2500)
                .mapToObj(item -> item + ",Perth,1.250,01/02/2027\n")
                .collect(Collectors.joining("", "item,location,Frei,expiry_date\n", ""));
        ReadOptions options = ReadOptions.parse(Map.of(
                ReadOption.COLUMN, List.of("quantity=Frei"),
                ReadOption.DECIMAL, List.of("comma"),
                ReadOption.DATE_ORDER, List.of("dmy")));
        service.tables.replace(
                Service.NAME,
                InputKind.LOTS,
                new InputTable(Service.table(lots), options, service.notes::add),
                service.now,
                service.notes::add);

        service.demand(TWO_A_DAY);

        assertThat(stored(InputKind.LOTS)).hasSize(2500).allMatch(row -> row.endsWith(",Perth,1250,2027-02-01"));
    }
}
