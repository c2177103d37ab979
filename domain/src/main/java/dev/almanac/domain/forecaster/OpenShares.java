package dev.almanac.domain.forecaster;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** How much of each period in a run is open: 0 if it is closed, 1 if no day of it is. */
final class OpenShares {
    private final int firstPeriod;
    private final double[] shares;

    /** Of the periods from {@code firstPeriod} up to, but not including, {@code endPeriod}. */
    OpenShares(DemandCalendar calendar, int firstPeriod, int endPeriod) {
        double[] closed = calendar.drivers().values(Driver.CLOSED, calendar.axis(), firstPeriod, endPeriod);
        this.firstPeriod = firstPeriod;
        this.shares = Arrays.stream(closed).map(share -> 1 - share).toArray();
    }

    static boolean everCloses(DemandCalendar calendar) {
        return calendar.drivers().has(Driver.CLOSED);
    }

    static double in(int period, DemandCalendar calendar) {
        return everCloses(calendar) ? new OpenShares(calendar, period, period + 1).in(period) : 1;
    }

    /** What a period would have sold had it all been open. Of a closed one, nothing is known. */
    static double ifOpen(double demand, double share) {
        return share == 0 ? DemandHistory.UNKNOWN : demand / share;
    }

    /** The history with each period changed by a function of its demand and its open share. */
    static DemandHistory map(DemandHistory history, DemandCalendar calendar, DoubleBinaryOperator change) {
        if (!everCloses(calendar)) {
            return history;
        }
        OpenShares open = new OpenShares(calendar, history.firstPeriod(), history.endPeriod());
        double[] demand = history.toArray();
        Arrays.setAll(demand, i -> change.applyAsDouble(demand[i], open.shares[i]));
        return DemandHistory.of(history.firstPeriod(), demand);
    }

    double in(int period) {
        return shares[period - firstPeriod];
    }
}
