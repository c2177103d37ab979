package dev.almanac.domain.testing;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.InnovationSpread;
import dev.almanac.domain.replenishment.ComingDemand;
import dev.almanac.domain.replenishment.Lot;
import dev.almanac.domain.replenishment.OpenOrder;
import dev.almanac.domain.replenishment.OrderConstraints;
import dev.almanac.domain.replenishment.Policy;
import dev.almanac.domain.replenishment.Proposal;
import dev.almanac.domain.replenishment.ServiceTarget;
import dev.almanac.domain.replenishment.Stock;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.replenishment.Supply;
import dev.almanac.domain.replenishment.Targets;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Random;
import java.util.stream.Stream;

/** Builds stock items, and demand whose distribution is known exactly. Plans are made on {@link #TODAY}, a Monday. */
public final class Items {
    public static final LocalDate TODAY = Fixtures.START;

    private Stock stock = Stock.of(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);
    private int leadTime = 4;
    private double leadTimeSd;
    private int review = 7;
    private OrderConstraints constraints = OrderConstraints.NONE;
    private int shelfLife;
    private boolean discontinued;
    private Policy policy = Policy.SERVICE;
    private ServiceTarget target = ServiceTarget.cycleService(0.95);
    private int daysOfCover;
    private Targets.MinMax minMax;

    private Items() {}

    /** Nothing in stock, a lead time of 4 days, a review every 7, a service level of 0.95, and a unit cost of 2.5. */
    public static Items item() {
        return new Items();
    }

    public static BigDecimal amount(double amount) {
        return BigDecimal.valueOf(amount);
    }

    /** The same mean in each period from today's on, with independent errors of this standard deviation. */
    public static Forecast flat(TimeAxis axis, double mean, double deviation) {
        double[] response = new double[400];
        response[0] = 1;
        return new Forecast(
                axis.periodOf(TODAY),
                Fixtures.repeat(response.length, mean),
                InnovationSpread.additive(deviation * deviation, response));
    }

    /** So much a day, for certain. */
    public static Forecast daily(double mean) {
        return flat(Fixtures.DAYS, mean, 0);
    }

    public Items stock(double onHand, double onOrder, double backorders) {
        stock = new Stock(amount(onHand), amount(onOrder), amount(backorders), stock.orders(), stock.lots());
        return this;
    }

    public Items onHand(double onHand) {
        return stock(onHand, 0, 0);
    }

    public Items order(String reference, double quantity, int dueInDays) {
        stock = stock.plus(new OpenOrder(reference, amount(quantity), TODAY.plusDays(dueInDays), null));
        return this;
    }

    /** A lot that can be sold on so many days, today included. */
    public Items lot(double quantity, int days) {
        Lot lot = new Lot(amount(quantity), TODAY.plusDays(days - 1L));
        stock = stock.withLots(
                Stream.concat(stock.lots().stream(), Stream.of(lot)).toList());
        return this;
    }

    public Items days(int leadTime, int review) {
        this.leadTime = leadTime;
        this.review = review;
        return this;
    }

    public Items leadTimeSd(double days) {
        leadTimeSd = days;
        return this;
    }

    /** A pack or maximum of 0 is none. */
    public Items constraints(double min, double pack, double max) {
        constraints = new OrderConstraints(amount(min), pack == 0 ? null : amount(pack), max == 0 ? null : amount(max));
        return this;
    }

    public Items shelfLife(int days) {
        shelfLife = days;
        return this;
    }

    public Items discontinued() {
        discontinued = true;
        return this;
    }

    public Items policy(Policy policy) {
        this.policy = policy;
        return this;
    }

    public Items target(ServiceTarget target) {
        this.target = target;
        return this;
    }

    public Items daysOfCover(int days) {
        daysOfCover = days;
        return policy(Policy.DAYS_OF_COVER);
    }

    public Items minMax(double min, double max) {
        minMax = new Targets.MinMax(amount(min), amount(max));
        return policy(Policy.MIN_MAX);
    }

    /** Any item at all. The same seed gives the same one. */
    public static Items any(Random random) {
        Items item = item().stock(random.nextInt(1200) / 10.0 - 10, random.nextInt(3) * 7, random.nextInt(3) * 2)
                .days(random.nextInt(20), 1 + random.nextInt(14))
                .leadTimeSd(random.nextInt(3) * 1.5)
                .constraints(
                        random.nextInt(3) * 9, new double[] {0, 0.1, 6, 24}[random.nextInt(4)], random.nextInt(3) * 40)
                .shelfLife(random.nextBoolean() ? 0 : 1 + random.nextInt(30))
                .daysOfCover(1 + random.nextInt(60))
                .minMax(random.nextInt(50), 50 + random.nextInt(100))
                .policy(Policy.values()[random.nextInt(Policy.values().length)]);
        for (int i = random.nextInt(3); i > 0; i--) {
            item.order("PO-" + i, random.nextInt(30), random.nextInt(40) - 5);
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            item.lot(random.nextInt(60), random.nextInt(25) - 2);
        }
        return item.target(
                new ServiceTarget(ServiceTarget.Measure.values()[random.nextInt(2)], 0.5 + 0.45 * random.nextDouble()));
    }

    public StockItem build() {
        return new StockItem(
                SeriesKey.of("A17"),
                stock,
                new Supply("Acme", amount(2.5), leadTime, leadTimeSd, review, constraints, shelfLife, discontinued),
                new Targets(policy, target, daysOfCover, minMax));
    }

    /** Plans today, on a daily forecast. */
    public Proposal plan(Forecast forecast) {
        return plan(forecast, Fixtures.DAYS, TODAY);
    }

    public Proposal plan(Forecast forecast, TimeAxis axis, LocalDate today) {
        return Proposal.of(build(), ComingDemand.of(forecast, axis, today, build().daysAhead(), null));
    }
}
