package dev.almanac.domain.replenishment;

import static dev.almanac.domain.testing.Items.TODAY;
import static dev.almanac.domain.testing.Items.daily;
import static dev.almanac.domain.testing.Items.item;
import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.testing.Fixtures;
import dev.almanac.domain.testing.Items;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProposalTest {
    /** Over the 11 days of cover it makes a level of 55. */
    private static final Forecast FIVE_A_DAY = daily(5).inMultiplesOf(1);

    @Test
    void ordersUpToTheLevelFromThePosition() {
        Proposal proposal = item().stock(30, 12, 3).plan(FIVE_A_DAY);

        assertThat(proposal.position()).isEqualByComparingTo("39");
        assertThat(proposal.orderQuantity()).isEqualByComparingTo("16");
        assertThat(proposal.orderValue()).isEqualByComparingTo("40");
        assertThat(proposal.dueDate()).isEqualTo(TODAY.plusDays(4));
        assertThat(proposal.stockoutDate()).isEqualTo(TODAY.plusDays(7));
        assertThat(proposal.flags()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
             0 | 24 |  0 | 48 | ; rounded up to 2 x 24
             0 | 24 | 40 | 24 | ; rounded up to 2 x 24; cut to 24 by the maximum order of 40; that costs service: 11 short of the level
            50 |  0 |  0 | 50 | ; raised to the minimum order of 50
            50 | 24 |  0 | 72 | ; raised to the minimum order of 50; rounded up to 3 x 24
             0 |  7 | 35 | 35 | ''
            30 | 24 | 40 |  0 | ; rounded up to 2 x 24; cut to 0 by the maximum order of 40; that costs service: 35 short of the level
            """)
    void aNeedOf35MeetsItsConstraints(double min, double pack, double max, String order, String steps) {
        Proposal proposal = item().onHand(20).constraints(min, pack, max).plan(FIVE_A_DAY);

        assertThat(proposal.orderQuantity()).isEqualByComparingTo(order);
        assertThat(proposal.reason()).isEqualTo("35 below the level" + steps);
    }

    @Test
    void theMinimumOrderIsNoReasonToOrder() {
        assertThat(item().onHand(55).constraints(50, 0, 0).plan(FIVE_A_DAY).orderQuantity())
                .isZero();
    }

    @Test
    void backordersAreOrderedWithoutAHistory() {
        StockItem item = item().stock(0, 0, 3).constraints(0, 8, 0).build();
        Proposal proposal = Proposal.of(item, ComingDemand.withoutHistory(Fixtures.WEEKS, TODAY, item.daysAhead()));

        assertThat(proposal.orderQuantity()).isEqualByComparingTo("8");
        assertThat(proposal.flags()).containsExactly(Flag.SHORTAGE, Flag.NO_HISTORY);
    }

    @Test
    void aTenthAndTwoTenthsAreThreePacksOfATenth() {
        Forecast kilos = new Forecast(
                Fixtures.DAYS.periodOf(TODAY),
                Fixtures.repeat(50, 0.1, 0.2),
                (mean, step, shares) -> DemandDistribution.of(mean, 0));

        assertThat(item().days(1, 1).constraints(0, 0.1, 0).plan(kilos).orderQuantity())
                .isEqualByComparingTo("0.3");
    }

    @Test
    void aDiscontinuedItemGetsNoOrder() {
        Proposal proposal = item().stock(0, 0, 3).discontinued().plan(FIVE_A_DAY);

        assertThat(proposal.orderQuantity()).isZero();
        assertThat(proposal.reason()).isEqualTo("discontinued");
    }

    @Test
    void anOrderThatSlipsStillCountsAndIsToBeExpedited() {
        Proposal proposal = item().onHand(25).order("PO-1", 60, 20).plan(FIVE_A_DAY);

        assertThat(proposal.position()).isEqualByComparingTo("85");
        assertThat(proposal.orderQuantity()).isZero();
        assertThat(proposal.flags()).containsExactly(Flag.EXPEDITE);
        assertThat(proposal.reason()).isEqualTo("enough stock; expedite PO-1: due 2023-01-22 but needed 2023-01-07");
    }

    @Test
    void anOrderThatComesJustInTimeOrIsBridgedByTodaysIsLeftAlone() {
        assertThat(item().onHand(25).order("PO-1", 60, 5).plan(FIVE_A_DAY).flags())
                .isEmpty();
        assertThat(item().onHand(25).order("PO-1", 10, 8).plan(FIVE_A_DAY).flags())
                .isEmpty();
    }

    @Test
    void anOverdueOrderIsNamed() {
        Proposal proposal = item().onHand(25).order("PO-1", 60, -3).plan(FIVE_A_DAY);

        assertThat(proposal.flags()).containsExactly(Flag.OVERDUE);
        assertThat(proposal.reason()).endsWith("PO-1 is overdue since 2022-12-30");
    }

    @Test
    void listedOrdersReplaceTheUndatedAmountButAnApprovedOneAddsToIt() {
        Stock stock = item().stock(0, 9, 0).build().stock();
        OpenOrder order = new OpenOrder("PO-1", BigDecimal.TEN, TODAY, null);

        assertThat(stock.withOrders(List.of(order)).onOrder()).isEqualByComparingTo("10");
        assertThat(stock.withOrders(List.of()).plus(order).onOrder()).isEqualByComparingTo("19");
    }

    @Test
    void stockThatExpiresUnsoldDoesNotCount() {
        Proposal proposal = item().onHand(50).lot(50, 2).plan(FIVE_A_DAY);

        assertThat(proposal.expiring()).isEqualByComparingTo("40");
        assertThat(proposal.position()).isEqualByComparingTo("10");
        assertThat(proposal.orderQuantity()).isEqualByComparingTo("45");
        assertThat(proposal.stockoutDate()).isEqualTo(TODAY.plusDays(2));
        assertThat(proposal.flags()).containsExactly(Flag.SHORTAGE, Flag.EXPIRING);
    }

    @Test
    void theOldestLotsSellFirstAndAreTheOnesGoneWhenLotsExceedTheStock() {
        assertThat(item().onHand(50).lot(40, 30).lot(10, 2).plan(FIVE_A_DAY).expiring())
                .isZero();
        assertThat(item().onHand(55).lot(40, 30).lot(50, 2).plan(FIVE_A_DAY).expiring())
                .isEqualByComparingTo("5");
        assertThat(item().onHand(50).lot(8, 0).plan(FIVE_A_DAY).expiring()).isEqualByComparingTo("8");
    }

    @Test
    void aShortShelfLifeCutsTheOrderAndSaysWhatThatCosts() {
        Proposal proposal = item().onHand(20).shelfLife(5).plan(FIVE_A_DAY);

        assertThat(proposal.orderQuantity()).isEqualByComparingTo("25");
        assertThat(proposal.flags()).containsExactly(Flag.BELOW_TARGET);
        assertThat(proposal.reason())
                .isEqualTo("35 below the level; cut to 25 as only 25 will sell within the shelf life of 5 days; "
                        + "that costs service: 10 short of the level");
    }

    /** The 25 on order may come as late as day 4, and then last until day 8, like anything ordered today. */
    @Test
    void whatIsOnOrderWithoutADateIsNotWrittenOffEarly() {
        Proposal proposal = item().stock(20, 25, 0).shelfLife(5).plan(FIVE_A_DAY);

        assertThat(proposal.expiring()).isZero();
        assertThat(proposal.orderQuantity()).isZero();
    }

    /** Of the 30 days' 150, the 20 left on arrival take their share first. */
    @Test
    void aMinimumOrderThatWouldExpireIsNotPlaced() {
        assertThat(item().onHand(40)
                        .shelfLife(30)
                        .constraints(130, 0, 0)
                        .plan(FIVE_A_DAY)
                        .orderQuantity())
                .isEqualByComparingTo("130");
        assertThat(item().onHand(40)
                        .shelfLife(30)
                        .constraints(131, 0, 0)
                        .plan(FIVE_A_DAY)
                        .orderQuantity())
                .isZero();
    }

    @Test
    void excessIsWhatOutlastsTheLevelBy90Days() {
        assertThat(item().onHand(505).plan(FIVE_A_DAY).flags()).isEmpty();
        assertThat(item().onHand(600).plan(FIVE_A_DAY)).satisfies(proposal -> {
            assertThat(proposal.excess()).isEqualByComparingTo("95");
            assertThat(proposal.flags()).containsExactly(Flag.EXCESS);
            assertThat(proposal.stockoutDate()).isNull();
        });
    }

    @Test
    void aSlowMoverIsNotShortOfAFractionOfAUnit() {
        assertThat(item().plan(daily(0.03).inMultiplesOf(1)).stockoutDate()).isEqualTo(TODAY.plusDays(16));
    }

    @Test
    void theProjectionFollowsStockWeekByWeek() {
        StockItem item = item().stock(50, 0, 5).lot(50, 2).order("PO-1", 20, 8).build();
        ComingDemand demand =
                ComingDemand.of(Items.flat(Fixtures.WEEKS, 35, 0), Fixtures.WEEKS, TODAY, item.daysAhead(), null);

        assertThat(Projection.of(item, demand, BigDecimal.valueOf(30)).periods())
                .hasSize(15)
                .startsWith(
                        new Projection.Period(TODAY, 45, 30, 35, 35, 10, 15),
                        new Projection.Period(TODAY.plusWeeks(1), 15, 20, 0, 35, 0, 0));
    }
}
