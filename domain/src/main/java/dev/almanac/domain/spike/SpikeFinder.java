package dev.almanac.domain.spike;

import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Marks spikes by limits that were learnt from one history.
 *
 * <p>A second difference beyond the limit shows where demand bends sharply, but it also does so beside a spike and at a
 * lasting step, and not in the middle of a broad spike. So a spike is a run of periods that lie well to one side of the
 * level around them, with such a bend in it.
 */
public final class SpikeFinder {
    /** Fewer periods than this give no standard deviation to speak of. */
    private static final int LEAST_PERIODS = 8;

    /** A weekday's median needs three of them to outvote a spike. */
    private static final int LEAST_WEEKS_OF_DAYS = 3;

    private static final int WEEKDAY_REACH_IN_WEEKS = 4;

    /** Noise hardly ever lies this far out. What does is left out of the deviation, or it would hide lesser spikes. */
    private static final double FAR_OUT_SIGMAS = 4;

    /** However steady the demand, a smaller share of the level is nothing that a planner would call a spike. */
    private static final double LEAST_SHARE_OF_LEVEL = 0.05;

    /** An item that sells in no more of the year's months than this is seasonal, not sporadic. */
    private static final int MONTHS_OF_A_SEASON = 3;

    private final TimeAxis axis;
    private final double meanBend;
    private final double bendLimit;
    private final double leastHeight;

    private SpikeFinder(TimeAxis axis, double meanBend, double bendLimit, double leastHeight) {
        this.axis = axis;
        this.meanBend = meanBend;
        this.bendLimit = bendLimit;
        this.leastHeight = leastHeight;
    }

    public static SpikeFinder of(DemandHistory history, TimeAxis axis, double sigmas) {
        double[] values = known(withoutWeekdays(history.toArray(), axis));
        int needed = axis.grain() == Grain.DAY ? LEAST_WEEKS_OF_DAYS * axis.seasonLength() : 0;
        if (values.length < Math.max(LEAST_PERIODS, needed)) {
            return new SpikeFinder(axis, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        double[] bends = withoutFarOut(IntStream.range(1, values.length - 1)
                .mapToDouble(i -> secondDifference(values, i))
                .toArray());
        double limit = sigmas * Math.sqrt(StatUtils.variance(bends));
        // A lone spike shows at twice its height in the second differences.
        double leastHeight = Math.max(limit / 2, sigmas * usualSporadicSale(history, axis));
        return new SpikeFinder(axis, StatUtils.mean(bends), limit, leastHeight);
    }

    /** How far each period's demand lies above the level around it if it is in a spike, else 0; NaN where unknown. */
    public double[] heights(double[] demand) {
        double[] values = known(withoutWeekdays(demand, axis));
        double[] found = heightsOfKnown(values);
        double[] heights = demand.clone();
        for (int i = 0, next = 0; i < demand.length; i++) {
            if (DemandHistory.isKnown(demand[i])) {
                double height = found[next++];
                heights[i] = Math.abs(height) > LEAST_SHARE_OF_LEVEL * Math.abs(demand[i] - height) ? height : 0;
            }
        }
        return heights;
    }

    public void save(StateWriter out) {
        out.number(meanBend).number(bendLimit).number(leastHeight);
    }

    public static SpikeFinder restore(StateReader saved, TimeAxis axis) {
        return new SpikeFinder(axis, saved.number(), saved.number(), saved.number());
    }

    private double[] heightsOfKnown(double[] values) {
        double[] heights = new double[values.length];
        if (values.length < LEAST_PERIODS) {
            return heights;
        }
        RunningMedian level = new RunningMedian(values, longestSpike());
        for (int i = 0; i < values.length; i++) {
            if (heights[i] == 0 && bendsSharplyAt(i, values)) {
                double side = Math.signum(values[i] - level.at(i));
                if (mark(i, 1, side, values, level, heights)) {
                    mark(i - 1, -1, side, values, level, heights);
                }
            }
        }
        return heights;
    }

    /** Walks from a period for as long as demand stays well to one side of the level. Tells whether it set out. */
    private boolean mark(int from, int step, double side, double[] values, RunningMedian level, double[] heights) {
        int i = from;
        for (; i >= 0 && i < values.length; i += step) {
            double height = values[i] - level.at(i);
            if (side * height <= leastHeight) {
                break;
            }
            heights[i] = height;
        }
        return i != from;
    }

    /** The first and last period have no second difference of their own, and show in their neighbour's. */
    private boolean bendsSharplyAt(int index, double[] values) {
        int centre = Math.max(1, Math.min(values.length - 2, index));
        return Math.abs(secondDifference(values, centre) - meanBend) > bendLimit;
    }

    /** What lasts longer than this many periods is a change of level. The run-up to Christmas is six weeks. */
    private int longestSpike() {
        return switch (axis.grain()) {
            case DAY -> 2 * axis.seasonLength();
            case WEEK -> 6;
            case MONTH, QUARTER -> 2;
        };
    }

    private static double secondDifference(double[] values, int centre) {
        return values[centre - 1] - 2 * values[centre] + values[centre + 1];
    }

    private static double[] withoutWeekdays(double[] demand, TimeAxis axis) {
        if (axis.grain() != Grain.DAY) {
            return demand;
        }
        double[] rest = RunningMedian.ofEachWeekday(demand, axis.seasonLength(), WEEKDAY_REACH_IN_WEEKS);
        Arrays.setAll(rest, day -> demand[day] - rest[day]);
        return rest;
    }

    private static double[] withoutFarOut(double[] bends) {
        double mean = StatUtils.mean(bends);
        double far = FAR_OUT_SIGMAS * Math.sqrt(StatUtils.variance(bends, mean));
        double[] near = Arrays.stream(bends)
                .filter(bend -> Math.abs(bend - mean) <= far)
                .toArray();
        return near.length == bends.length || near.length < LEAST_PERIODS ? bends : withoutFarOut(near);
    }

    /** The median sale of an item that mostly sells nothing, at any time of year; else 0. Such a sale is no spike. */
    private static double usualSporadicSale(DemandHistory history, TimeAxis axis) {
        double[] sales = history.known().filter(demand -> demand > 0).toArray();
        if (2L * sales.length > history.known().count()) {
            return 0;
        }
        long monthsWithSales = IntStream.range(history.firstPeriod(), history.endPeriod())
                .filter(period -> history.at(period) > 0)
                .map(period -> axis.middleDayOf(period).getMonthValue())
                .distinct()
                .count();
        boolean spansAYear =
                !axis.firstDayOf(history.firstPeriod()).plusYears(1).isAfter(axis.firstDayOf(history.endPeriod()));
        return spansAYear && monthsWithSales <= MONTHS_OF_A_SEASON ? 0 : StatUtils.percentile(sales, 50);
    }

    private static double[] known(double[] values) {
        return Arrays.stream(values).filter(DemandHistory::isKnown).toArray();
    }
}
