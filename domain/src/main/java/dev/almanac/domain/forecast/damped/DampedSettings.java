package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.forecast.BoxSearch.Range;
import dev.almanac.domain.forecast.Setting;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.input.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The settings of {@code damped}. What is not given is left to the history. */
record DampedSettings(
        Optional<Double> alpha,
        Optional<Double> beta,
        Optional<Double> gamma,
        Optional<Range> phi,
        Optional<Season> season,
        Optional<Variant.Errors> errors,
        Intervals intervals) {
    /** So that 0.7 + 0.3 is not refused for rounding. */
    private static final double SLACK = 1e-12;

    static final Setting<Double> ALPHA = Setting.number(
            "alpha",
            0,
            1,
            "Share of an error that the level takes; if not given, fitted from " + ConstantsSearch.LEAST_ALPHA
                    + " to 1");
    private static final Setting<Double> BETA =
            Setting.number("beta", 0, 1, "Share of an error that the trend takes, at most alpha; if not given, fitted");
    private static final Setting<Double> GAMMA = Setting.number(
            "gamma", 0, 1, "Share of an error that the season takes, at most 1 - alpha; if not given, fitted");
    private static final Setting<Double> PHI = Setting.number(
            "phi", 0, 1, "Damping of the trend, 0 for no trend and 1 for a full one; if not given, as trend says");
    private static final Setting<Trend> TREND = Setting.choice(
            "trend",
            Trend.class,
            "The kind of trend, where a damped one has its phi fitted from "
                    + Trend.DAMPED.phi().least() + " to " + Trend.DAMPED.phi().most()
                    + "; if not given, chosen by AICc");
    private static final Setting<Season> SEASONALITY =
            Setting.choice("seasonality", Season.class, "The kind of season; if not given, chosen by AICc");
    private static final Setting<Variant.Errors> ERRORS = Setting.choice(
            "errors", Variant.Errors.class, "Whether errors grow with demand; if not given, chosen by AICc");
    private static final Setting<Intervals> INTERVALS = Setting.choice(
                    "intervals", Intervals.class, "Whether quantiles allow for a trend that ends suddenly")
            .byDefault("standard");

    static final List<Setting<?>> ALL = List.of(ALPHA, BETA, GAMMA, PHI, TREND, SEASONALITY, ERRORS, INTERVALS);

    static DampedSettings from(Settings given) {
        DampedSettings settings = new DampedSettings(
                given.find(ALPHA),
                given.find(BETA),
                given.find(GAMMA),
                given.find(PHI).map(Range::fixed).or(() -> given.find(TREND).map(Trend::phi)),
                given.find(SEASONALITY),
                given.find(ERRORS),
                given.get(INTERVALS));
        if (given.find(PHI).isPresent()) {
            given.refuse("when phi is given", TREND);
        }
        if (settings.phi.filter(range -> range.most() == 0).isPresent()) {
            given.refuse("without a trend", BETA);
        }
        if (settings.season.equals(Optional.of(Season.NONE))) {
            given.refuse("when seasonality is none", GAMMA);
        }
        double beta = settings.beta.orElse(0.0);
        double alpha = settings.alpha.orElse(beta);
        if (beta > alpha || alpha + settings.gamma.orElse(0.0) > 1 + SLACK) {
            throw new BadInputException(
                    "The constants given to damped do not fit together.",
                    "Keep beta at or under alpha, and alpha at or under 1 - gamma.");
        }
        return settings;
    }

    boolean needsSeason() {
        return season.map(kind -> kind != Season.NONE).orElse(gamma.isPresent());
    }

    boolean needsPositiveDemand() {
        return season.equals(Optional.of(Season.MULTIPLICATIVE))
                || errors.equals(Optional.of(Variant.Errors.MULTIPLICATIVE));
    }

    /** One search for each kind of trend that is left open, the simpler first. */
    List<ConstantsSearch> searches(Season kind) {
        Stream<Range> trends = phi.map(Stream::of).orElseGet(() -> Stream.of(Trend.values())
                .filter(trend -> trend != Trend.NONE || beta.isEmpty())
                .map(Trend::phi));
        return trends.map(trend -> new ConstantsSearch(
                        alphaRange(),
                        trend.most() == 0 ? ConstantsSearch.Gain.NONE : ConstantsSearch.Gain.of(beta),
                        kind == Season.NONE ? ConstantsSearch.Gain.NONE : ConstantsSearch.Gain.of(gamma),
                        trend))
                .toList();
    }

    private Range alphaRange() {
        Range any = ConstantsSearch.ANY_ALPHA;
        double most = any.most() - gamma.orElse(0.0);
        double least = Math.min(most, Math.max(any.least(), beta.orElse(0.0)));
        return new Range(least, most, Math.max(least, Math.min(any.start(), most))).unless(alpha);
    }
}
