package dev.almanac.domain.replenishment;

import dev.almanac.domain.calendar.TimeAxis;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item's stock on each of its days ahead, if demand comes as expected. Today's backorders wait for stock; coming
 * demand that finds none is counted as short and does not wait.
 */
public final class Projection {
    /** Less than this share of a day's demand is rounding error, not a shortage. */
    private static final double ROUNDING = 1e-6;

    private final ComingDemand demand;
    private final double opening;
    private final double[] received;
    private final double[] expired;
    private final double[] shortage;
    private final double[] closing;

    /**
     * A period, or the part of one that lies in the days ahead. Closing is opening + received − expired − demand +
     * shortage.
     *
     * @param date the date that stands for the period in files
     * @param opening on hand less backorders, like {@code closing}
     */
    public record Period(
            LocalDate date,
            double opening,
            double received,
            double expired,
            double demand,
            double shortage,
            double closing) {}

    private Projection(StockItem item, ComingDemand demand, double[] received) {
        this.demand = demand;
        this.received = received;
        expired = new double[received.length];
        shortage = new double[received.length];
        closing = new double[received.length];
        Shelf shelf = new Shelf(item, demand.today());
        opening = shelf.onHand() - shelf.backorders();
        double undated = item.stock().undatedOnOrder().doubleValue();
        LocalDate date = demand.today();
        for (int day = 0; day < received.length; day++, date = date.plusDays(1)) {
            expired[day] = shelf.discardExpired(date);
            // What has no date is no ground for an alarm, nor for expiring early: it comes when needed, within the lead
            // time.
            if (undated > 0
                    && (day == item.supply().leadTimeDays()
                            || shelf.onHand() + received[day] < shelf.backorders() + demand.expectedOn(day))) {
                received[day] += undated;
                undated = 0;
            }
            shelf.receive(received[day], date);
            shelf.serveBackorders();
            shortage[day] = shelf.sell(demand.expectedOn(day));
            closing[day] = shelf.onHand() - shelf.backorders();
        }
    }

    /** With the open orders, and a further one of this quantity that is placed today. */
    public static Projection of(StockItem item, ComingDemand demand, BigDecimal order) {
        double[] received = new double[item.daysAhead()];

        received[item.supply().leadTimeDays()] += order.doubleValue();
        for (OpenOrder open : item.stock().orders()) {
            long day = ChronoUnit.DAYS.between(demand.today(), arrivalOf(open, demand.today()));
            if (day < received.length) {
                received[(int) day] += open.quantity().doubleValue();
            }
        }
        return new Projection(item, demand, received);
    }

    /** An overdue order is hoped for tomorrow. */
    static LocalDate arrivalOf(OpenOrder order, LocalDate today) {
        return order.dueDate().isBefore(today) ? today.plusDays(1) : order.dueDate();
    }

    /** The first day with unmet demand, if there is one. Of counted goods, half a unit must have gone unmet. */
    public @Nullable LocalDate stockoutDate() {
        double unmet = 0;
        for (int day = 0; day < shortage.length; day++) {
            unmet += shortage[day];
            double least = demand.isCounted() ? 0.5 : ROUNDING * Math.max(ROUNDING, demand.expectedOn(day));
            if (unmet + owedAfter(day) >= least) {
                return demand.today().plusDays(day);
            }
        }
        return null;
    }

    public List<Period> periods() {
        TimeAxis axis = demand.axis();
        List<Period> periods = new ArrayList<>();
        for (int from = 0, period = axis.periodOf(demand.today()); from < closing.length; period++) {
            int until =
                    (int) Math.min(closing.length, ChronoUnit.DAYS.between(demand.today(), axis.lastDayOf(period)) + 1);
            periods.add(new Period(
                    axis.dateOf(period),
                    from == 0 ? opening : closing[from - 1],
                    sum(received, from, until),
                    sum(expired, from, until),
                    demand.expected(from, until),
                    sum(shortage, from, until),
                    closing[until - 1]));
            from = until;
        }
        return periods;
    }

    /** What is thrown out on the first days, having expired the day before or earlier. */
    double expiredWithin(int days) {
        return sum(expired, 0, days);
    }

    /** The shortage from one day up to, but not including, another, and the backorders that are still open then. */
    double unmet(int from, int until) {
        return sum(shortage, from, until) + owedAfter(until - 1);
    }

    private double owedAfter(int day) {
        return Math.max(0, -closing[day]);
    }

    private static double sum(double[] values, int from, int until) {
        return Arrays.stream(values, from, until).sum();
    }
}
