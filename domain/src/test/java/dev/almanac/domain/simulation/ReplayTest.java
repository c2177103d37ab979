package dev.almanac.domain.simulation;

import static dev.almanac.domain.simulation.Ledger.Measure.CLOSING_BACKORDERS;
import static dev.almanac.domain.simulation.Ledger.Measure.CLOSING_ON_ORDER;
import static dev.almanac.domain.simulation.Ledger.Measure.CLOSING_STOCK;
import static dev.almanac.domain.simulation.Ledger.Measure.CYCLES;
import static dev.almanac.domain.simulation.Ledger.Measure.FILLED;
import static dev.almanac.domain.simulation.Ledger.Measure.LOST;
import static dev.almanac.domain.simulation.Ledger.Measure.MEAN_STOCK;
import static dev.almanac.domain.simulation.Ledger.Measure.MEAN_STOCK_VALUE;
import static dev.almanac.domain.simulation.Ledger.Measure.OPENING_BACKORDERS;
import static dev.almanac.domain.simulation.Ledger.Measure.ORDERED;
import static dev.almanac.domain.simulation.Ledger.Measure.ORDERS;
import static dev.almanac.domain.simulation.Ledger.Measure.RECEIVED;
import static dev.almanac.domain.simulation.Ledger.Measure.SHIPPED;
import static dev.almanac.domain.simulation.Ledger.Measure.WASTE;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Items.TODAY;
import static dev.almanac.domain.testing.Items.daily;
import static dev.almanac.domain.testing.Items.item;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.replenishment.ComingDemand;
import dev.almanac.domain.replenishment.ServiceTarget;
import dev.almanac.domain.replenishment.Stock;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.testing.Fixtures;
import dev.almanac.domain.testing.Items;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
    /** The forecast is that of every review, as if made on its day. */
    private static Ledger replay(Items given, Forecast forecast, UnmetDemand unmet, double... demand) {
        StockItem item = given.build();
        Replay replay = new Replay(item, TODAY, unmet);
        double[] means = Fixtures.means(forecast);
        for (int day = 0; day < demand.length; day++) {
            if (day % item.supply().reviewDays() == 0) {
                Forecast moved = new Forecast(
                        forecast.firstPeriod() + day,
                        means,
                        (mean, step, shares) ->
                                forecast.totalOver(forecast.firstPeriod(), forecast.firstPeriod() + shares.length));
                replay.review(ComingDemand.of(moved, Fixtures.DAYS, TODAY.plusDays(day), item.daysAhead(), null));
            }
            replay.pass(demand[day]);
        }
        return replay.ledger();
    }

    /**
     * The level is 15. Orders of 5, 10 and 14 go out on days 0, 2 and 4, and come a day later. The days end with 5, 5,
     * 0, 1, 0 and 10 on hand, and 4 are lost on each of days 2 and 4.
     */
    @Test
    void followsASmallCaseWorkedByHand() {
        Ledger ledger = replay(item().days(1, 2).onHand(10), daily(5), UnmetDemand.LOST, 5, 5, 9, 9, 5, 4);

        assertThat(Stream.of(ORDERS, ORDERED, LOST, CLOSING_STOCK, CYCLES).map(ledger::get))
                .containsExactly(3.0, 29.0, 8.0, 10.0, 2.0);
        assertThat(ledger.get(MEAN_STOCK)).isEqualTo(21 / 6.0);
        assertThat(ledger.get(MEAN_STOCK_VALUE)).isEqualTo(21 / 6.0 * 2.5);
        assertThat(ledger.fillRate()).isEqualTo(29 / 37.0);
        assertThat(ledger.cycleService()).isZero();
    }

    @Test
    void backordersAreShippedLateAndDoNotCountAsFilled() {
        Ledger ledger = replay(item().days(2, 1), daily(5), UnmetDemand.BACKORDERED, repeat(10, 5));

        assertThat(Stream.of(SHIPPED, FILLED, LOST, CLOSING_BACKORDERS).map(ledger::get))
                .containsExactly(50.0, 40.0, 0.0, 0.0);
        assertThat(ledger.cycleService()).isEqualTo(1);
    }

    @Test
    void whatDoesNotSellInTimeIsWaste() {
        assertThat(replay(item().days(0, 7).shelfLife(3), daily(5), UnmetDemand.LOST, repeat(7, 4))
                        .get(WASTE))
                .isEqualTo(3);
    }

    @Test
    void aCycleWithUnknownDemandIsNotJudged() {
        Ledger ledger = replay(item().days(0, 2), daily(5), UnmetDemand.LOST, 5, 5, DemandHistory.UNKNOWN, 5, 5, 6);

        assertThat(ledger.get(CYCLES)).isEqualTo(2);
        assertThat(ledger.cycleService()).isEqualTo(0.5);
    }

    @ParameterizedTest
    @CsvSource({"CYCLE_SERVICE, 0.9, 0, 0.02", "FILL_RATE, 0.97, 0, 0.005", "CYCLE_SERVICE, 0.9, 1.5, 0.03"})
    void aRightForecastDeliversTheTarget(
            ServiceTarget.Measure measure, double share, double leadTimeSd, double tolerance) {
        double[] demand = new GammaDistribution(new Well19937c(5), 4, 2.5).sample(14_000);
        Items item = item().days(6, 7).leadTimeSd(leadTimeSd).target(new ServiceTarget(measure, share));

        Ledger ledger = replay(item, Items.flat(Fixtures.DAYS, 10, 5), UnmetDemand.BACKORDERED, demand);

        assertThat(measure == ServiceTarget.Measure.FILL_RATE ? ledger.fillRate() : ledger.cycleService())
                .isCloseTo(share, within(tolerance));
    }

    @Property(seed = "5")
    void everyUnitIsAccountedFor(@ForAll long seed, @ForAll UnmetDemand unmet) {
        Random random = new Random(seed);
        Items item = Items.any(random);
        double[] demand = Fixtures.values(60, day -> random.nextInt(120) / 10.0);
        Stock opening = item.build().stock();

        Ledger ledger = replay(item, Items.flat(Fixtures.DAYS, 5, 3), unmet, demand);

        assertThat(Math.max(0, opening.onHand().doubleValue()) + ledger.get(RECEIVED))
                .isCloseTo(ledger.get(SHIPPED) + ledger.get(WASTE) + ledger.get(CLOSING_STOCK), within(1e-8));
        assertThat(ledger.get(OPENING_BACKORDERS) + Arrays.stream(demand).sum())
                .isCloseTo(ledger.get(SHIPPED) + ledger.get(LOST) + ledger.get(CLOSING_BACKORDERS), within(1e-8));
        assertThat(opening.onOrder().doubleValue() + ledger.get(ORDERED))
                .isCloseTo(ledger.get(RECEIVED) + ledger.get(CLOSING_ON_ORDER), within(1e-8));
    }

    @Test
    void aWeeksSalesComeInWholeUnitsOnItsWorkdays() {
        TimeAxis weeks = TimeAxis.weeksStarting(DayOfWeek.MONDAY, Workdays.parse("mon-fri"));
        DailySales sales = new DailySales(DemandHistory.of(weeks.periodOf(TODAY), 7, 2.5), weeks);

        assertThat(Fixtures.values(9, day -> sales.on(TODAY.plusDays(day))))
                .containsExactly(1, 2, 1, 2, 1, 0, 0, 0.5, 0.5);
        assertThat(sales.on(TODAY.minusDays(3))).isNaN();
    }
}
