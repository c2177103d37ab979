package dev.almanac.domain.total;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;

/** A series' latest one-step errors. Give it to a fit as its log, or tell it what was forecast for each period. */
public final class RecentErrors implements FitLog {
    private final DemandHistory history;
    private final double[] errors;

    public RecentErrors(DemandHistory history, TimeAxis axis) {
        this.history = history;
        this.errors = new double[countOn(axis)];
        Arrays.fill(errors, DemandHistory.UNKNOWN);
    }

    /** Enough periods to tell a correlation from luck, and few enough to be of today's business. */
    static int countOn(TimeAxis axis) {
        return switch (axis.grain()) {
            case DAY -> 26 * axis.seasonLength();
            case WEEK -> 52;
            case MONTH -> 36;
            case QUARTER -> 20;
        };
    }

    @Override
    public void oneStep(int period, double forecast) {
        int age = history.endPeriod() - 1 - period;
        if (age < errors.length && Double.isFinite(forecast)) {
            errors[age] = history.at(period) - Math.max(0, forecast);
        }
    }

    /** The error so many periods before the last one; NaN if there was none. */
    double aged(int age) {
        return errors[age];
    }

    double rootMeanSquare() {
        return Math.sqrt(Arrays.stream(errors)
                .filter(DemandHistory::isKnown)
                .map(error -> error * error)
                .average()
                .orElse(0));
    }
}
