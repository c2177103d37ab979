package dev.almanac.application.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.safety.SafetyRule;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AlmanacTest {
    private static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);
    private static final LocalDate NEXT = MONDAY.plusDays(70);

    private final Almanac twoADay = new Almanac(sales(MONDAY, NEXT, day -> 2)).method("moving-average");
    private final Rows stock =
            new Rows("item", "on_hand", "lead_time_days", "supplier", "unit_cost").add("007", 4, 3, "Mill", 1.5);

    @Test
    void forecastsPeriodsAndTotals() {
        DemandForecast forecast = twoADay.forecast(3).get(0);

        assertThat(forecast).hasToString("007: 3 days from 2026-03-16 by moving-average");
        assertThat(forecast.dates()).containsExactly(NEXT, NEXT.plusDays(1), NEXT.plusDays(2));
        assertThat(forecast.mean(NEXT)).isEqualTo(2);
        assertThat(forecast.quantile(NEXT, 0.95)).isEqualTo(2);
        assertThat(forecast.totalMean(NEXT, NEXT.plusDays(2))).isEqualTo(6);
        assertThat(forecast.totalQuantile(NEXT, NEXT.plusDays(1), 0.5)).isEqualTo(4);
    }

    @Test
    void refusesWhatIsNotForecast() {
        DemandForecast forecast = twoADay.period("week").forecast(2).get(0);

        assertThat(forecast.mean(NEXT)).isEqualTo(14);
        assertThatThrownBy(() -> forecast.mean(NEXT.plusDays(1)))
                .hasMessageContaining("No week of the forecast is dated 2026-03-17");
        assertThatThrownBy(() -> forecast.mean(NEXT.plusWeeks(2)))
                .hasMessageContaining("from 2026-03-16 to 2026-03-23");
        assertThatThrownBy(() -> forecast.totalMean(NEXT.plusWeeks(1), NEXT)).hasMessageContaining("Swap");
        assertThatThrownBy(() -> forecast.quantile(NEXT, 95)).hasMessageContaining("between 0 and 1");
        assertThatThrownBy(() -> twoADay.forecast(0)).hasMessageContaining("horizon cannot be 0");
    }

    @Test
    void plansTenDaysOfTwoLessFourInStock() {
        OrderProposal order = twoADay.plan(stock).get(0);

        assertThat(order.key()).isEqualTo(SeriesKey.of("007"));
        assertThat(List.of(
                        order.position(),
                        order.coverDemand(),
                        order.safetyStock(),
                        order.orderUpTo(),
                        order.orderQuantity(),
                        order.orderValue()))
                .map(BigDecimal::doubleValue)
                .containsExactly(4.0, 20.0, 0.0, 20.0, 16.0, 24.0);
        assertThat(order.flags()).containsExactly("shortage");
        assertThat(order.stockoutDate()).contains(NEXT.plusDays(2));
        assertThat(order.dueDate()).contains(NEXT.plusDays(3));
        assertThat(order.supplier()).isEqualTo("Mill");
        assertThat(order.method()).isEqualTo("moving-average");
    }

    @Test
    void takesTheOtherTables() {
        LocalDate today = NEXT.plusDays(1);
        OrderProposal order = twoADay.asOf(today)
                .drivers(new Rows("name", "from", "to", "value").add("closed", today.plusDays(5), today.plusDays(6), 1))
                .orders(new Rows("item", "reference", "quantity", "due_date").add("007", "PO-1", 5, today.plusDays(1)))
                .lots(new Rows("item", "quantity", "expiry_date").add("007", 4, today))
                .plan(stock)
                .get(0);

        // Eight open days of two, less five on order and the two of the lot that sell today.
        assertThat(order.orderQuantity()).isEqualByComparingTo("9");
        assertThat(twoADay.attributes(new Rows("item", "start_level").add("new", 3))
                        .forecast(1))
                .map(forecast -> forecast.mean(NEXT))
                .containsExactly(2.0, 3.0);
    }

    @Test
    void aRuleOfOnesOwnHoldsWhereTheStandardOnesDo() {
        twoADay.addSafetyRule(new SafetyRule() {
            @Override
            public String name() {
                return "contract";
            }

            @Override
            public int weeksRead() {
                return 1;
            }

            @Override
            public OptionalDouble floor(double[] weeklyTotals) {
                return OptionalDouble.of(70);
            }
        });

        assertThat(twoADay.forecast(1).get(0).mean(NEXT)).isEqualTo(2);
        assertThat(twoADay.plan(stock).get(0).orderUpTo()).isEqualByComparingTo("100");
        assertThat(twoADay.safetyRules(true).forecast(1).get(0).mean(NEXT)).isCloseTo(10, within(1e-9));
        assertThat(twoADay.safetyRules(false).plan(stock).get(0).orderUpTo()).isEqualByComparingTo("20");
    }

    @Test
    void learnsTheHolidaysThatItIsGiven() {
        LocalDate fair = LocalDate.of(2026, 3, 18);
        Map<LocalDate, String> fairs =
                Stream.of(0L, 340L, 700L, 1111L).collect(Collectors.toMap(fair::minusDays, ago -> "Fair"));
        Almanac almanac = new Almanac(sales(
                NEXT.minusYears(4), NEXT, day -> (fairs.containsKey(day) ? 300 : 100) + day.getDayOfYear() * 7 % 5));

        assertThat(almanac.forecast(7).get(0).mean(fair)).isLessThan(120);
        assertThat(almanac.holidays(fairs).forecast(7).get(0).mean(fair)).isGreaterThan(200);
        assertThatThrownBy(() -> almanac.attributes(new Rows("item", "calendar").add("007", "DE"))
                        .forecast(7))
                .hasMessageContaining("no holidays of \"DE\"");
    }

    @Test
    void readsCellsOfEveryKind() {
        List<String> notes = new ArrayList<>();
        Rows sales = new Rows("item", "date", "quantity")
                .add("A", MONDAY, 1.250)
                .add("A", "2026-01-06", new BigDecimal("1E+3"))
                .add("A", MONDAY.plusDays(2), null)
                .add("A", MONDAY.plusDays(3), Double.NaN)
                .add("A", MONDAY.plusDays(4), 1.0e7);

        new Almanac(sales).method("naive").notes(notes::add).forecast(1);

        assertThat(notes.get(0)).endsWith("total 10,001,001.25.");
    }

    @Test
    void takesAmountsWithAnyNumberOfDecimals() {
        BigDecimal third = BigDecimal.ONE.divide(new BigDecimal(3), MathContext.DECIMAL128);
        Rows counted = new Rows("item", "on_hand", "lead_time_days").add("007", third, 3);

        assertThat(twoADay.plan(counted).get(0).position().doubleValue()).isCloseTo(1.0 / 3, within(1e-6));
    }

    @Test
    void aBadRowIsNamed() {
        assertThatThrownBy(() -> twoADay.plan(stock.add("008", "many", 3, null, null)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("stock, row 2", "\"many\"");
        assertThatThrownBy(() -> twoADay.plan(new Rows("item", "on_hand", "lead_time_days").add("007", 4)))
                .hasMessageContaining("stock, row 1: there are 2 cells for 3 columns");
        assertThatThrownBy(() -> twoADay.set("windw", "3").forecast(1)).hasMessageContaining("not a setting");
    }

    private static Rows sales(LocalDate from, LocalDate until, ToIntFunction<LocalDate> quantity) {
        return new Rows("item", "date", "quantity")
                .addAll(from.datesUntil(until)
                        .map(day -> List.<Object>of("007", day, quantity.applyAsInt(day)))
                        .toList());
    }
}
