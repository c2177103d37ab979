package dev.almanac.domain.safety;

import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The three published rules. A mean leaves unknown weeks out; a trend needs all of its weeks. */
final class StandardRules {
    /** Totals of fractions differ by this share through rounding alone, which is no rise or fall. */
    private static final double ROUNDING = 1e-9;

    private StandardRules() {}

    /** A sudden drop is more often an outage than a lasting loss. */
    record LowDemand(double lowShare, int meanWeeks) implements SafetyRule {
        @Override
        public String name() {
            return "rule-1-low-demand";
        }

        @Override
        public int weeksRead() {
            return meanWeeks + 1;
        }

        @Override
        public OptionalDouble floor(double[] weeks) {
            boolean low =
                    weeks[meanWeeks] < lowShare * mean(weeks, 0, meanWeeks).orElse(0);
            return low ? meanOfLast(meanWeeks, weeks) : OptionalDouble.empty();
        }
    }

    /** A rise may go on. */
    record UpTrend(int trendWeeks) implements SafetyRule {
        @Override
        public String name() {
            return "rule-2-up-trend";
        }

        @Override
        public int weeksRead() {
            return trendWeeks + 1;
        }

        @Override
        public OptionalDouble floor(double[] weeks) {
            boolean rose = lastOf(trendWeeks, weeks).allMatch(week -> exceeds(weeks[week], weeks[week - 1]));
            return rose ? OptionalDouble.of(weeks[weeks.length - 1]) : OptionalDouble.empty();
        }
    }

    /** A fall may be a run of mishaps that is about to end. */
    record DownTrend(int trendWeeks, int meanWeeks) implements SafetyRule {
        @Override
        public String name() {
            return "rule-3-down-trend";
        }

        @Override
        public int weeksRead() {
            return Math.max(trendWeeks + 1, meanWeeks);
        }

        @Override
        public OptionalDouble floor(double[] weeks) {
            boolean fell = lastOf(trendWeeks, weeks).allMatch(week -> exceeds(weeks[week - 1], weeks[week]));
            return fell ? meanOfLast(meanWeeks, weeks) : OptionalDouble.empty();
        }
    }

    static boolean exceeds(double total, double other) {
        return total > other * (1 + ROUNDING);
    }

    private static IntStream lastOf(int count, double[] weeks) {
        return IntStream.range(weeks.length - count, weeks.length);
    }

    private static OptionalDouble meanOfLast(int count, double[] weeks) {
        return mean(weeks, weeks.length - count, weeks.length);
    }

    private static OptionalDouble mean(double[] weeks, int from, int until) {
        return Arrays.stream(weeks, from, until).filter(DemandHistory::isKnown).average();
    }
}
