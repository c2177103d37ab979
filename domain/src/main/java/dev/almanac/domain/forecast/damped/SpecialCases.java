package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.Setting;
import dev.almanac.domain.series.DemandHistory;
import java.util.List;
import java.util.Optional;

/** The two ends of the damped trend, without a season and with additive errors: φ = 0 and φ = 1. */
public final class SpecialCases {
    private static final Setting<Double> BETA = Setting.number(
            "beta", 0, 1, "Weight of the level's latest change in the trend, as Holt has it; if not given, fitted");

    public static final MethodType SES = new MethodType(
            "ses",
            "Simple exponential smoothing: a level, with no trend or season",
            List.of(DampedSettings.ALPHA),
            given -> new Method("ses", ConstantsSearch.levelOnly(given.find(DampedSettings.ALPHA))));

    public static final MethodType HOLT = new MethodType(
            "holt",
            "Exponential smoothing with a straight trend and no season",
            List.of(DampedSettings.ALPHA, BETA),
            given -> new Method(
                    "holt",
                    new ConstantsSearch(
                            ConstantsSearch.ANY_ALPHA.unless(given.find(DampedSettings.ALPHA)),
                            ConstantsSearch.Gain.share(given.find(BETA)),
                            ConstantsSearch.Gain.NONE,
                            Trend.FULL.phi())));

    private SpecialCases() {}

    private record Method(String name, ConstantsSearch search) implements SmoothingMethod {
        /** One period more than there are constants and starting values, so that an error is left to measure. */
        @Override
        public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
            return objectionIfShorter(search.freeCount() + search.startValues() + 1, history, calendar);
        }

        @Override
        public FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log) {
            Decomposition plain = Decomposition.of(history, Season.NONE, 1);
            Estimate estimate = new Estimator(history, plain, Variant.Errors.ADDITIVE).best(search);
            return new SmoothingModel(
                    this, estimate.variant(), estimate.constants(), Double.NaN, estimate.after(history, log));
        }

        @Override
        public ModelSummary findings(Variant variant, Constants constants) {
            ModelSummary findings = ModelSummary.EMPTY.with("alpha", constants.alpha());
            return search.hasTrend() && constants.alpha() > 0
                    ? findings.with("beta", constants.beta() / constants.alpha())
                    : findings;
        }
    }
}
