package dev.almanac.domain.forecast.dtmc;

import dev.almanac.domain.calendar.AttributeClass;
import dev.almanac.domain.calendar.EventScheme;
import dev.almanac.domain.control.ControlChart;
import dev.almanac.domain.forecast.Setting;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.input.Spelling;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The settings of {@code dtmc}, and what they come to. */
final class DtmcSettings {
    enum Update {
        SMOOTHING,
        GRADIENT
    }

    enum HolidayUpdate {
        OWN,
        SPLIT
    }

    enum Zeros {
        LEARN,
        IGNORE
    }

    private static final Setting<Double> ALPHA =
            Setting.number("alpha", 0, 1, "Smoothing of baseline and trend; if not given, searched from 0.02 to 0.2");
    private static final Setting<Double> DELTA =
            Setting.number("delta", 0, 0.99, "Smoothing of the calendar; if not given, searched from 0.03 to 0.2");
    private static final Setting<Double> PHI = Setting.number(
            "phi", 0, 1, "Damping of the trend, 0 for none and 1 for a full one; if not given, searched");
    private static final Setting<Update> UPDATE =
            Setting.choice("update", Update.class, "The update rule").byDefault("smoothing");
    private static final Setting<Double> GAMMA = Setting.number(
                    "gamma", 0.001, 1.999, "First step size of the gradient rule")
            .byDefault("1");
    private static final Setting<Double> GAMMA_FLOOR = Setting.number(
            "gamma-floor",
            0,
            1.999,
            "Least step size of the gradient rule, 0 to let it fall like 1/k; if not given, searched from 0.05 to 1");
    private static final Setting<List<AttributeClass>> CLASSES = Setting.of(
                    "classes",
                    "The calendar's attribute classes",
                    "none, or any of day, week, month and quarter with commas between them",
                    DtmcSettings::classesIn)
            .byDefault("day,week,month");
    private static final Setting<HolidayUpdate> HOLIDAY_UPDATE = Setting.choice(
                    "holiday-update",
                    HolidayUpdate.class,
                    "Whether a holiday's error goes to its own coefficient alone, or is split like any other")
            .byDefault("own");
    private static final Setting<Double> HOLIDAY_RATE = Setting.number(
                    "holiday-rate", 0, 0.99, "Share of a holiday's error that its own coefficient takes")
            .byDefault("0.5");
    private static final Setting<Integer> HOLIDAY_DAYS = Setting.whole(
                    "holiday-days", 0, 14, "Days before and after a holiday that get coefficients")
            .byDefault("1");
    private static final Setting<EventScheme.Distinction> HOLIDAY_BY = Setting.choice(
                    "holiday-by", EventScheme.Distinction.class, "What a holiday's coefficients depend on")
            .byDefault("weekend");
    private static final Setting<ControlChart.Kind> CHART = Setting.choice(
                    "chart", ControlChart.Kind.class, "The control chart")
            .byDefault("ewma");
    private static final Setting<Double> LAMBDA =
            Setting.number("lambda", 0.01, 1, "Smoothing of the chart's errors").byDefault("0.1");
    private static final Setting<Double> UPPER_LIMIT = Setting.number(
            "upper-limit", 0.1, 10, "Sigmas past which an alarm starts; if not given, 2.5, or 2.6 for shewhart");
    private static final Setting<Double> LOWER_LIMIT =
            Setting.number("lower-limit", 0.1, 10, "Sigmas inside which an alarm ends; if not given, the upper limit");
    private static final Setting<Double> ALARM_ALPHA = Setting.number(
                    "alarm-alpha", 0, 1, "Smoothing of the baseline during an alarm")
            .byDefault("0.25");
    private static final Setting<Integer> PASSES = Setting.whole(
                    "passes", 1, 10, "Backward and forward passes of the start")
            .byDefault("1");
    private static final Setting<Zeros> ZEROS = Setting.choice(
                    "zeros", Zeros.class, "Whether periods without demand are learnt from")
            .byDefault("learn");
    private static final Setting<Double> DORMANT_BELOW = Setting.number(
                    "dormant-below", 0, 1, "Baseline, as a share of a typical sale, under which a series goes dormant")
            .byDefault("0.001");
    private static final Setting<Double> START_LEVEL = Setting.number(
                    "start-level", 0, 1e12, "Demand a period of a series that has never sold")
            .byDefault("0");

    static final List<Setting<?>> ALL = List.of(
            ALPHA,
            DELTA,
            PHI,
            UPDATE,
            GAMMA,
            GAMMA_FLOOR,
            CLASSES,
            HOLIDAY_UPDATE,
            HOLIDAY_RATE,
            HOLIDAY_DAYS,
            HOLIDAY_BY,
            CHART,
            LAMBDA,
            UPPER_LIMIT,
            LOWER_LIMIT,
            ALARM_ALPHA,
            PASSES,
            ZEROS,
            DORMANT_BELOW,
            START_LEVEL);

    private DtmcSettings() {}

    static Dtmc method(Settings given) {
        if (given.get(HOLIDAY_UPDATE) == HolidayUpdate.SPLIT) {
            given.refuse("with holiday-update=split", HOLIDAY_RATE);
        }
        DtmcOptions options = new DtmcOptions(
                given.get(CLASSES),
                new EventScheme(given.get(HOLIDAY_DAYS), given.get(HOLIDAY_BY)),
                given.get(HOLIDAY_UPDATE) == HolidayUpdate.OWN,
                given.get(HOLIDAY_RATE),
                chart(given),
                given.get(ALARM_ALPHA),
                given.get(ZEROS) == Zeros.LEARN,
                given.get(DORMANT_BELOW));
        return new Dtmc(options, search(given), given.get(PASSES), given.get(START_LEVEL));
    }

    /** Ranges and tolerances are those of the paper's section 3.3. */
    private static CubeSearch<UpdateRule> search(Settings given) {
        if (given.get(UPDATE) == Update.GRADIENT) {
            given.refuse("with update=gradient", ALPHA, DELTA, PHI);
            double gamma = given.get(GAMMA);
            return new CubeSearch<>(
                    List.of(range(given, GAMMA_FLOOR, 0.05, 1, 0.05)), point -> new GradientRule(gamma, point[0]));
        }
        given.refuse("without update=gradient", GAMMA, GAMMA_FLOOR);
        return new CubeSearch<>(
                List.of(
                        range(given, ALPHA, 0.02, 0.2, 0.005),
                        range(given, DELTA, 0.03, 0.2, 0.01),
                        range(given, PHI, 0, 1, 0.05)),
                point -> new SmoothingRule(point[0], point[1], point[2]));
    }

    private static CubeSearch.Range range(
            Settings given, Setting<Double> setting, double low, double high, double tolerance) {
        return given.find(setting)
                .map(fixed -> new CubeSearch.Range(fixed, fixed, tolerance))
                .orElseGet(() -> new CubeSearch.Range(low, high, tolerance));
    }

    private static ControlChart chart(Settings given) {
        ControlChart.Kind kind = given.get(CHART);
        if (kind == ControlChart.Kind.SHEWHART) {
            given.refuse("with chart=shewhart", LAMBDA);
        } else if (kind == ControlChart.Kind.NONE) {
            given.refuse("with chart=none", LAMBDA, UPPER_LIMIT, LOWER_LIMIT, ALARM_ALPHA);
        }
        double upper = given.find(UPPER_LIMIT).orElse(kind == ControlChart.Kind.SHEWHART ? 2.6 : 2.5);
        return ControlChart.withSigmas(
                kind, given.get(LAMBDA), upper, given.find(LOWER_LIMIT).orElse(upper));
    }

    private static Optional<List<AttributeClass>> classesIn(String text) {
        Set<String> words = new HashSet<>(List.of(text.toLowerCase(Locale.ROOT).split("\\s*,\\s*", -1)));
        List<AttributeClass> named = Arrays.stream(AttributeClass.values())
                .filter(kind -> words.contains(Spelling.wordFor(kind)))
                .toList();
        return named.size() == words.size() || words.equals(Set.of("none")) ? Optional.of(named) : Optional.empty();
    }
}
