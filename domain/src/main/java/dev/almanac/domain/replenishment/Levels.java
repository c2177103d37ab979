package dev.almanac.domain.replenishment;

import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.statistics.Normal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;

/** The order-up-to level of each policy. */
record Levels(StockItem item, ComingDemand demand) {
    /** A level that is searched for is found to this share of its size, unless the goods are counted. */
    private static final double PRECISION = 1e-6;

    /** The level of the item's policy. A safety rule that binds is noted. */
    BigDecimal orderUpTo(Consumer<String> steps) {
        Targets targets = item.targets();
        return switch (targets.policy()) {
            case SERVICE -> floored(roundedUp(forService()), steps);
            case TEXTBOOK -> roundedUp(byTextbook());
            case DAYS_OF_COVER -> roundedUp(demand.expected(0, targets.daysOfCover()));
            case MIN_MAX -> Objects.requireNonNull(targets.minMax()).max();
        };
    }

    private BigDecimal roundedUp(double level) {
        return demand.amount(Math.max(0, level), RoundingMode.CEILING);
    }

    /** The floor is not added to the safety stock: it only counts where it is the higher of the two. */
    private BigDecimal floored(BigDecimal level, Consumer<String> steps) {
        SafetyFloor floor = demand.floor();
        if (floor == null) {
            return level;
        }
        int cover = item.supply().coverDays();
        double lift =
                floor.liftOver(demand.axis(), demand.today(), demand.today().plusDays(cover));
        BigDecimal least = demand.amount(demand.expected(0, cover) + lift, RoundingMode.HALF_UP);
        if (lift == 0 || least.compareTo(level) <= 0) {
            return level;
        }
        steps.accept("level raised from " + Amounts.plain(level) + " by " + floor.rule());
        return least;
    }

    private double forService() {
        double punctual = forService(0);
        double deviation = item.supply().leadTimeSdDays();
        // More variance can lower a quantile of rare demand, but a late supplier is no reason to hold less.
        return deviation == 0 ? punctual : Math.max(punctual, forService(deviation));
    }

    private double forService(double leadTimeSd) {
        ServiceTarget target = item.targets().service();
        DemandDistribution cover = demand.within(item.supply().coverDays(), leadTimeSd);
        if (target.measure() == ServiceTarget.Measure.CYCLE_SERVICE) {
            return cover.quantile(target.share());
        }
        // What is already short when the order arrives belongs to the cycle before.
        DemandDistribution lead = demand.within(item.supply().leadTimeDays(), leadTimeSd);
        return forFillRate(level -> cover.beyond(level) - lead.beyond(level), cover.variance());
    }

    private double byTextbook() {
        int cover = item.supply().coverDays();
        double mean = demand.expected(0, cover);
        double variance = demand.varianceOfAPeriod() * demand.periodsWithin(cover)
                + Math.pow(mean / cover * item.supply().leadTimeSdDays(), 2);
        double deviation = Math.sqrt(variance);
        ServiceTarget target = item.targets().service();
        if (mean == 0) {
            return 0;
        }
        return target.measure() == ServiceTarget.Measure.CYCLE_SERVICE
                ? mean + Normal.quantile(target.share()) * deviation
                : forFillRate(level -> Normal.beyond(level, mean, deviation), variance);
    }

    /** The least level at which a cycle's expected shortage is no more than the target allows of its demand. */
    private double forFillRate(DoubleUnaryOperator shortageAt, double variance) {
        Supply supply = item.supply();
        double mean = demand.expected(0, supply.coverDays());
        double allowed =
                (1 - item.targets().service().share()) * demand.expected(supply.leadTimeDays(), supply.coverDays());
        if (allowed <= mean * PRECISION * PRECISION) {
            return mean;
        }
        double step = demand.isCounted() ? Math.max(1, Math.floor(mean * PRECISION)) : mean * PRECISION;
        double tooFew = -1;
        double enough = Math.ceil((mean + Math.sqrt(variance)) / step);
        for (; shortageAt.applyAsDouble(enough * step) > allowed; enough *= 2) {
            tooFew = enough;
        }
        for (double middle = Math.floor((tooFew + enough) / 2);
                middle > tooFew && middle < enough;
                middle = Math.floor((tooFew + enough) / 2)) {
            if (shortageAt.applyAsDouble(middle * step) > allowed) {
                tooFew = middle;
            } else {
                enough = middle;
            }
        }
        return enough * step;
    }
}
