package dev.almanac.domain.replenishment;

import dev.almanac.domain.calendar.Grain;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Works out one proposal, and writes down each step as a planner would. */
final class Proposer {
    private final StockItem item;
    private final Supply supply;
    private final ComingDemand demand;
    private final Projection unaided;
    private final List<String> steps = new ArrayList<>();
    private final List<Flag> flags = new ArrayList<>();

    Proposer(StockItem item, ComingDemand demand) {
        this.item = item;
        this.supply = item.supply();
        this.demand = demand;
        this.unaided = Projection.of(item, demand, BigDecimal.ZERO);
    }

    Proposal propose() {
        if (!demand.hasHistory()) {
            flag(Flag.NO_HISTORY, "no demand history");
        }
        BigDecimal expiring = expiring();
        BigDecimal position = item.stock().position().subtract(expiring);
        BigDecimal level = new Levels(item, demand).orderUpTo(steps::add);
        BigDecimal order = order(position, level.subtract(position));
        flagLateSupply(order);
        BigDecimal excess = excess(position, level);
        return new Proposal(
                item,
                demand.today(),
                expiring,
                Amounts.of(demand.expected(0, supply.coverDays())),
                level,
                order,
                unaided.stockoutDate(),
                excess,
                flags,
                String.join("; ", steps));
    }

    private BigDecimal expiring() {
        double expired = unaided.expiredWithin(supply.coverDays());
        if (expired == 0) {
            return BigDecimal.ZERO;
        }
        // What is left is rounded, not what is lost, so that more stock never gives a lower position.
        BigDecimal position = item.stock().position();
        BigDecimal usable = demand.amount(position.doubleValue() - expired, RoundingMode.CEILING);
        BigDecimal expiring = position.subtract(usable).max(BigDecimal.ZERO);
        if (expiring.signum() > 0) {
            flag(Flag.EXPIRING, Amounts.plain(expiring) + " will expire unsold");
        }
        return expiring;
    }

    private BigDecimal order(BigDecimal position, BigDecimal need) {
        Targets.MinMax minMax =
                item.targets().policy() == Policy.MIN_MAX ? item.targets().minMax() : null;
        if (supply.discontinued()) {
            return noOrder("discontinued");
        }
        if (need.signum() <= 0) {
            return noOrder("enough stock");
        }
        if (minMax != null && position.compareTo(minMax.min()) > 0) {
            return noOrder("above the minimum stock of " + Amounts.plain(minMax.min()));
        }
        steps.add(Amounts.plain(need) + " below the level");
        BigDecimal order = withinShelfLife(supply.constraints().orderFor(need, steps::add));
        if (order.compareTo(need) < 0) {
            flag(
                    Flag.BELOW_TARGET,
                    "that costs service: " + Amounts.plain(need.subtract(order)) + " short of the level");
        }
        return order;
    }

    private BigDecimal noOrder(String why) {
        steps.add(why);
        return BigDecimal.ZERO;
    }

    /** Older stock goes first, so a delivery only sells what would go unmet without it while it keeps. */
    private BigDecimal withinShelfLife(BigDecimal order) {
        if (!supply.perishes()) {
            return order;
        }
        int arrival = supply.leadTimeDays();
        BigDecimal sellable =
                demand.amount(unaided.unmet(arrival, arrival + supply.shelfLifeDays()), RoundingMode.HALF_UP);
        if (order.compareTo(sellable) <= 0) {
            return order;
        }
        BigDecimal cut = supply.constraints().largestUpTo(sellable);
        steps.add("cut to " + Amounts.plain(cut) + " as only " + Amounts.plain(sellable)
                + " will sell within the shelf life of " + Grain.DAY.count(supply.shelfLifeDays()));
        return cut;
    }

    private void flagLateSupply(BigDecimal order) {
        LocalDate stockout = unaided.stockoutDate();
        if (stockout != null
                && stockout.isBefore(demand.today().plusDays(supply.leadTimeDays()))
                && !supply.discontinued()) {
            flag(Flag.SHORTAGE, "shortage from " + stockout);
        }
        List<OpenOrder> open = item.stock().orders();
        if (open.isEmpty()) {
            return;
        }
        // A gap that today's order closes needs no call to the supplier.
        LocalDate gap = order.signum() > 0 ? Projection.of(item, demand, order).stockoutDate() : stockout;
        if (gap != null) {
            open.stream()
                    .filter(late -> Projection.arrivalOf(late, demand.today()).isAfter(gap))
                    .findFirst()
                    .ifPresent(late -> flag(
                            Flag.EXPEDITE,
                            "expedite " + late.reference() + ": due " + late.dueDate() + " but needed " + gap));
        }
        OpenOrder oldest = open.get(0);
        if (oldest.dueDate().isBefore(demand.today())) {
            flag(Flag.OVERDUE, oldest.reference() + " is overdue since " + oldest.dueDate());
        }
    }

    private BigDecimal excess(BigDecimal position, BigDecimal level) {
        int cover = supply.coverDays();
        double wanted = Math.max(level.doubleValue(), demand.expected(0, cover))
                + demand.expected(cover, cover + StockItem.DAYS_PAST_COVER);
        BigDecimal excess = position.subtract(demand.amount(wanted, RoundingMode.CEILING));
        if (excess.signum() <= 0 || !demand.hasHistory()) {
            return BigDecimal.ZERO;
        }
        flag(Flag.EXCESS, Amounts.plain(excess) + " in excess");
        return excess;
    }

    private void flag(Flag flag, String step) {
        flags.add(flag);
        steps.add(step);
    }
}
