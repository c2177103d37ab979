package dev.almanac.domain.safety;

import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.Setting;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.series.DemandHistory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An immutable set of safety rules: the standard three, and any that a team has added.
 *
 * @param weeksLifted for how many coming weeks a floor holds
 */
public record SafetyRules(List<SafetyRule> rules, int weeksLifted) {
    private static final Setting<Integer> WEEKS = Setting.whole(
                    "safety-weeks", 0, 52, "Coming weeks that the safety rules lift, 0 to turn them off")
            .byDefault("3");
    private static final Setting<Double> LOW_SHARE = Setting.number(
                    "safety-low-share", 0, 1, "A last week under this share of the mean before it is low")
            .byDefault("0.8");
    private static final Setting<Integer> MEAN_WEEKS = Setting.whole(
                    "safety-mean-weeks", 1, 52, "Weeks in the means that the safety rules take")
            .byDefault("4");
    private static final Setting<Integer> TREND_WEEKS = Setting.whole(
                    "safety-trend-weeks", 1, 52, "Rises or falls in a row that make a trend")
            .byDefault("4");

    public static final List<Setting<?>> SETTINGS = List.of(WEEKS, LOW_SHARE, MEAN_WEEKS, TREND_WEEKS);

    /** The three published rules with their usual numbers. */
    public static final SafetyRules STANDARD = standard(Settings.NONE);

    public static final SafetyRules NONE = new SafetyRules(List.of(), 0);

    public SafetyRules {
        rules = List.copyOf(rules);
        List<String> names = rules.stream().map(SafetyRule::name).toList();
        if (names.stream().distinct().count() < names.size()) {
            throw new IllegalArgumentException("Each safety rule needs a name of its own, but they are " + names);
        }
    }

    /** The three published rules, with the numbers of those {@link #SETTINGS} that are given. */
    public static SafetyRules standard(Settings settings) {
        if (settings.get(WEEKS) == 0) {
            settings.refuse("with safety-weeks=0", LOW_SHARE, MEAN_WEEKS, TREND_WEEKS);
        }
        return new SafetyRules(
                List.of(
                        new StandardRules.LowDemand(settings.get(LOW_SHARE), settings.get(MEAN_WEEKS)),
                        new StandardRules.UpTrend(settings.get(TREND_WEEKS)),
                        new StandardRules.DownTrend(settings.get(TREND_WEEKS), settings.get(MEAN_WEEKS))),
                settings.get(WEEKS));
    }

    /** Whether the axis has weeks to read. Months and quarters have none, and their forecasts are left as they are. */
    public static boolean applyOn(TimeAxis axis) {
        return axis.grain() == Grain.DAY || axis.grain() == Grain.WEEK;
    }

    /** The rules that a method is under, if it is under any. */
    public static Optional<SafetyRules> of(ForecastMethod method) {
        return method instanceof GuardedMethod guarded ? Optional.of(guarded.rules()) : Optional.empty();
    }

    public SafetyRules with(SafetyRule rule) {
        return new SafetyRules(Stream.concat(rules.stream(), Stream.of(rule)).toList(), weeksLifted);
    }

    /** How many recent weeks the rules need to see. */
    public int weeksRead() {
        return rules.stream().mapToInt(SafetyRule::weeksRead).max().orElse(0);
    }

    /**
     * The floor of each rule that applies, highest first.
     *
     * @param weeklyTotals any number of recent weeks, the latest last, NaN where unknown
     */
    public List<Floor> floors(double... weeklyTotals) {
        List<Floor> floors = new ArrayList<>();
        for (SafetyRule rule : rules) {
            rule.floor(last(rule.weeksRead(), weeklyTotals))
                    .ifPresent(perWeek -> floors.add(new Floor(rule.name(), perWeek)));
        }
        // A rule that did sums with an unknown week has nothing to say.
        return floors.stream()
                .filter(floor -> weeksLifted > 0 && DemandHistory.isKnown(floor.perWeek()))
                .sorted(Comparator.comparingDouble(Floor::perWeek).reversed())
                .toList();
    }

    /** The method under these rules, which take the place of any that it was under. It keeps its name. */
    public ForecastMethod over(ForecastMethod method) {
        return new GuardedMethod(method instanceof GuardedMethod guarded ? guarded.method() : method, this);
    }

    /** The last values, with unknown ones in front where there are too few. */
    static double[] last(int count, double[] values) {
        int missing = count - values.length;
        double[] last = new double[count];
        Arrays.setAll(last, i -> i < missing ? DemandHistory.UNKNOWN : values[i - missing]);
        return last;
    }
}
