package dev.almanac.domain.replenishment;

import static dev.almanac.domain.testing.Items.TODAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.testing.Fixtures;
import dev.almanac.domain.testing.Items;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ProposalPropertiesTest {
    private static final List<TimeAxis> AXES =
            List.of(Fixtures.DAYS, Fixtures.WEEKS, Fixtures.MONTHS, TimeAxis.days(Workdays.parse("mon-fri")));

    /** Any item, with demand from rare to heavy, counted or measured, on any day of its period. */
    private record Case(StockItem item, ComingDemand demand) {
        static Case of(long seed) {
            Random random = new Random(seed);
            StockItem item = Items.any(random).build();
            TimeAxis axis = AXES.get(random.nextInt(AXES.size()));
            double mean = Math.exp(random.nextDouble(-3, 5));
            Forecast forecast = Items.flat(axis, mean, mean * random.nextDouble(3));
            return new Case(
                    item,
                    ComingDemand.of(
                            random.nextBoolean() ? forecast.inMultiplesOf(1) : forecast,
                            axis,
                            TODAY.plusDays(random.nextInt(7)),
                            item.daysAhead(),
                            null));
        }

        BigDecimal orderFor(StockItem changed) {
            return Proposal.of(changed, demand).orderQuantity();
        }
    }

    @Property(seed = "1", tries = 1000)
    void moreStockNeverRaisesAnOrder(@ForAll long seed) {
        Case given = Case.of(seed);
        Stock stock = given.item().stock();
        BigDecimal more = Items.amount((1 + Math.floorMod(seed, 200)) / 10.0);
        Stock moreOnHand = new Stock(
                stock.onHand().add(more), stock.undatedOnOrder(), stock.backorders(), stock.orders(), stock.lots());
        Stock moreOnOrder = stock.plus(new OpenOrder("PO-9", more, TODAY.plusDays(Math.floorMod(seed, 30)), null));

        assertThat(List.of(
                        given.orderFor(given.item().with(moreOnHand)),
                        given.orderFor(given.item().with(moreOnOrder))))
                .allSatisfy(order -> assertThat(order).isLessThanOrEqualTo(given.orderFor(given.item())));
    }

    @Property(seed = "2", tries = 1000)
    void aHigherTargetNeverLowersAnOrder(@ForAll long seed) {
        Case given = Case.of(seed);
        StockItem item = given.item();
        Targets targets = item.targets();
        ServiceTarget higher = new ServiceTarget(
                targets.service().measure(), targets.service().share() + Math.floorMod(seed, 50) / 1000.0);
        StockItem keener = new StockItem(
                item.key(),
                item.stock(),
                item.supply(),
                new Targets(targets.policy(), higher, targets.daysOfCover(), targets.minMax()));

        assertThat(given.orderFor(keener)).isGreaterThanOrEqualTo(given.orderFor(item));
    }

    @Property(seed = "3", tries = 1000)
    void anOrderMeetsItsConstraintsAndItsNeedUnlessItSaysWhyNot(@ForAll long seed) {
        Case given = Case.of(seed);
        Proposal proposal = Proposal.of(given.item(), given.demand());
        OrderConstraints limits = given.item().supply().constraints();
        BigDecimal order = proposal.orderQuantity();

        assertThat(order).isNotNegative();
        if (order.compareTo(proposal.need()) < 0) {
            assertThat(proposal.reason()).containsAnyOf("that costs service", "above the minimum stock");
        }
        if (proposal.isOrder()) {
            assertThat(proposal.need()).isPositive();
            assertThat(order).isBetween(limits.minOrder(), Objects.requireNonNullElse(limits.maxOrder(), order));
            assertThat(order.remainder(Objects.requireNonNullElse(limits.packSize(), order)))
                    .isZero();
        }
    }

    @Property(seed = "4")
    void everyProjectedPeriodAddsUp(@ForAll long seed) {
        Case given = Case.of(seed);

        assertThat(Projection.of(given.item(), given.demand(), given.orderFor(given.item()))
                        .periods())
                .isNotEmpty()
                .allSatisfy(period -> assertThat(period.opening()
                                + period.received()
                                - period.expired()
                                - period.demand()
                                + period.shortage())
                        .isCloseTo(period.closing(), within(1e-8)));
    }
}
