package dev.almanac.domain.spike;

import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;

/** The level around a value. A median follows steps and slopes, but not a spike of up to {@code reach} periods. */
final class RunningMedian {
    private final double[] values;
    private final int reach;
    private final double[] window;

    /** Of known values, at least one, and {@code reach} of them to either side. */
    RunningMedian(double[] values, int reach) {
        this.values = values;
        this.reach = Math.min(reach, (values.length - 1) / 2);
        this.window = new double[2 * this.reach + 1];
    }

    /** For each day, the usual demand on its weekday in the weeks around it. Unknown where the demand is. */
    static double[] ofEachWeekday(double[] demand, int daysPerWeek, int reachInWeeks) {
        double[] usual = demand.clone();
        for (int weekday = 0; weekday < daysPerWeek; weekday++) {
            double[] known = new double[demand.length / daysPerWeek + 1];
            int count = 0;
            for (int day = weekday; day < demand.length; day += daysPerWeek) {
                if (DemandHistory.isKnown(demand[day])) {
                    known[count++] = demand[day];
                }
            }
            RunningMedian median = new RunningMedian(Arrays.copyOf(known, count), reachInWeeks);
            for (int day = weekday, i = 0; day < demand.length; day += daysPerWeek) {
                if (DemandHistory.isKnown(demand[day])) {
                    usual[day] = median.at(i++);
                }
            }
        }
        return usual;
    }

    /** Near an end the level may have stayed or gone on as it was going, so any value between the two is level. */
    double at(int index) {
        int centre = nearestCentre(index);
        double flat = centredOn(centre);
        int inner = nearestCentre(centre + Integer.signum(centre - index) * reach);
        if (inner == centre) {
            return flat;
        }
        double sloped = flat + (flat - centredOn(inner)) / (centre - inner) * (index - centre);
        return Math.max(Math.min(flat, sloped), Math.min(Math.max(flat, sloped), values[index]));
    }

    private int nearestCentre(int index) {
        return Math.max(reach, Math.min(values.length - 1 - reach, index));
    }

    private double centredOn(int centre) {
        System.arraycopy(values, centre - reach, window, 0, window.length);
        Arrays.sort(window);
        return window[reach];
    }
}
