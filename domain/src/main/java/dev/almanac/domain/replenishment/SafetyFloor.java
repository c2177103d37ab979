package dev.almanac.domain.replenishment;

import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.safety.Floor;
import dev.almanac.domain.safety.SafetyRules;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.spike.SpikeAnalyser;
import dev.almanac.domain.spike.SpikeFinder;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a safety rule adds to a forecast, period by period, to make a floor under an order-up-to level.
 *
 * <p>On raw demand the rules fire after every peak. So here they read demand without its calendar and driver factors
 * and without upward spikes, and their floor takes the factors of the coming weeks. Dips stay in: they are what the
 * rules are there for.
 */
public final class SafetyFloor {
    /** Enough weeks to tell a spike from noise. */
    private static final int WEEKS_READ = 26;

    private static final TimeAxis WEEKLY = TimeAxis.weeksStarting(DayOfWeek.MONDAY, Workdays.EVERY_DAY);

    private final String rule;
    private final int firstPeriod;
    private final double[] lifts;

    /** The calendar and driver factors of a run of past or coming periods; 0 for a closed one. */
    @FunctionalInterface
    public interface Factors {
        double[] in(int firstPeriod, int count);
    }

    private SafetyFloor(String rule, int firstPeriod, double[] lifts) {
        this.rule = rule;
        this.firstPeriod = firstPeriod;
        this.lifts = lifts;
    }

    /** The floor of the highest rule that applies. Months, quarters and mostly-zero series have none. */
    public static Optional<SafetyFloor> of(
            SafetyRules rules, DemandHistory history, Forecast forecast, TimeAxis axis, Factors factors) {
        if (rules.weeksLifted() == 0 || !SafetyRules.applyOn(axis)) {
            return Optional.empty();
        }
        int perWeek = axis.grain() == Grain.DAY ? axis.workdays().perWeek() : 1;
        int weeks = Math.min(history.length() / perWeek, Math.max(WEEKS_READ, rules.weeksRead()));
        return rules.floors(withoutPeaks(plainWeeks(history, weeks, perWeek, factors))).stream()
                .findFirst()
                .map(floor -> new SafetyFloor(
                        floor.rule(),
                        forecast.firstPeriod(),
                        lifts(floor, rules.weeksLifted(), perWeek, forecast, factors)));
    }

    /** The last weeks' totals, as if every factor were 1. There are none if most open periods sold nothing. */
    private static double[] plainWeeks(DemandHistory history, int weeks, int perWeek, Factors factors) {
        double[] totals = new double[weeks];
        int salesOverZeros = 0;
        int first = history.endPeriod() - weeks * perWeek;
        double[] past = factors.in(first, weeks * perWeek);
        for (int week = 0, period = first; week < weeks; week++) {
            double demand = 0;
            double weight = 0;
            for (int end = period + perWeek; period < end; period++) {
                double factor = past[period - first];
                if (factor > 0) {
                    demand += history.at(period);
                    weight += factor;
                    salesOverZeros += history.at(period) > 0 ? 1 : history.at(period) == 0 ? -1 : 0;
                }
            }
            totals[week] = weight > 0 ? demand / weight * perWeek : DemandHistory.UNKNOWN;
        }
        return salesOverZeros < 0 ? new double[0] : totals;
    }

    private static double[] withoutPeaks(double[] weeks) {
        double[] heights = SpikeFinder.of(DemandHistory.of(0, weeks), WEEKLY, SpikeAnalyser.STANDARD.sigmas())
                .heights(weeks);
        Arrays.setAll(heights, week -> weeks[week] - Math.max(0, heights[week]));
        return heights;
    }

    /** A floor is for a whole week. Its days share what is lacking as they share the forecast, or else the factors. */
    private static double[] lifts(Floor floor, int weeks, int perWeek, Forecast forecast, Factors factors) {
        int first = forecast.firstPeriod();
        double[] lifts = new double[Math.min(weeks, (forecast.endPeriod() - first) / perWeek) * perWeek];
        double[] coming = factors.in(first, lifts.length);
        for (int start = 0; start < lifts.length; start += perWeek) {
            double expected = 0;
            double due = 0;
            for (int step = start; step < start + perWeek; step++) {
                lifts[step] = floor.perWeek() / perWeek * coming[step];
                due += lifts[step];
                expected += forecast.meanIn(first + step);
            }
            for (int step = start; step < start + perWeek && expected > 0; step++) {
                lifts[step] = Math.max(0, due - expected) * forecast.meanIn(first + step) / expected;
            }
        }
        return lifts;
    }

    String rule() {
        return rule;
    }

    /** What is added from one day up to, but not including, another. */
    double liftOver(TimeAxis axis, LocalDate from, LocalDate until) {
        return IntStream.range(0, lifts.length)
                .mapToDouble(step -> lifts[step] * axis.shareOf(firstPeriod + step, from, until))
                .sum();
    }
}
