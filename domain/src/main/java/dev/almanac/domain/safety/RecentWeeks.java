package dev.almanac.domain.safety;

import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;

/** The demand of the last few weeks. On a daily axis these are runs of seven days that end with the latest one. */
final class RecentWeeks {
    private final double[] demand;
    private final int periodsPerWeek;
    private final boolean launched;

    private RecentWeeks(double[] demand, int periodsPerWeek, boolean launched) {
        this.demand = demand;
        this.periodsPerWeek = periodsPerWeek;
        this.launched = launched;
    }

    static RecentWeeks of(DemandHistory history, TimeAxis axis, int weeks) {
        int perWeek = axis.grain() == Grain.DAY ? axis.workdays().perWeek() : 1;
        return new RecentWeeks(
                SafetyRules.last(Math.max(1, weeks) * perWeek, history.toArray()), perWeek, !history.isEmpty());
    }

    RecentWeeks after(double latest) {
        if (!launched && !(latest > 0)) {
            return this;
        }
        double[] next = Arrays.copyOfRange(demand, 1, demand.length + 1);
        next[next.length - 1] = latest;
        return new RecentWeeks(next, periodsPerWeek, true);
    }

    int periodsPerWeek() {
        return periodsPerWeek;
    }

    /** Oldest first. One unknown day makes its week unknown, since weekdays are not alike. */
    double[] totals() {
        double[] totals = new double[demand.length / periodsPerWeek];
        for (int i = 0; i < demand.length; i++) {
            totals[i / periodsPerWeek] += demand[i];
        }
        return totals;
    }

    /** The share of a week's demand that has come on each of the next seven days' weekdays; even if none has come. */
    double[] shares() {
        double[] sums = new double[periodsPerWeek];
        for (int i = 0; i < demand.length; i++) {
            sums[i % periodsPerWeek] += DemandHistory.isKnown(demand[i]) ? demand[i] : 0;
        }
        double total = Arrays.stream(sums).sum();
        return Arrays.stream(sums)
                .map(sum -> total > 0 ? sum / total : 1.0 / periodsPerWeek)
                .toArray();
    }

    void save(StateWriter out) {
        out.numbers(demand).whole(periodsPerWeek).flag(launched);
    }

    static RecentWeeks restore(StateReader saved) {
        return new RecentWeeks(saved.numbers(), saved.whole(), saved.flag());
    }
}
