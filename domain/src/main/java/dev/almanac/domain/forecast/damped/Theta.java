package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.Setting;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The classical theta method: simple smoothing of seasonally adjusted demand, plus a drift of half the slope of the line
 * through it. That is a full trend and a season that both never learn, so the damped trend's filter runs it.
 */
public final class Theta implements SmoothingMethod {
    private static final String NAME = "theta";
    private static final Setting<Season> SEASONALITY = Setting.choice(
            "seasonality", Season.class, "The kind of seasonal adjustment; if not given, a test decides");

    public static final MethodType TYPE = new MethodType(
            NAME,
            "Simple smoothing plus half the long-run slope, after seasonal adjustment",
            List.of(DampedSettings.ALPHA, SEASONALITY),
            Theta::new);

    /** Alpha, the level and the slope, and one period more to measure an error. */
    private static final int LEAST_HISTORY = 4;

    /** The usual test is two-sided at 90%. */
    private static final double CRITICAL_Z = 1.645;

    private final ConstantsSearch search;
    private final Optional<Season> season;

    private Theta(Settings settings) {
        search = ConstantsSearch.levelOnly(settings.find(DampedSettings.ALPHA));
        season = settings.find(SEASONALITY);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
        Season given = season.orElse(Season.NONE);
        return new Needs(LEAST_HISTORY, given != Season.NONE, given == Season.MULTIPLICATIVE)
                .objectionOf(this, history, calendar);
    }

    @Override
    public FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log) {
        int seasonLength = calendar.axis().seasonLength();
        Decomposition parts =
                Decomposition.of(history, season.orElseGet(() -> seasonOf(history, seasonLength)), seasonLength);
        Estimate level = new Estimator(history, parts, Variant.Errors.ADDITIVE).best(search);
        Estimate estimate = level.withDrift(slopeOf(parts.adjusted()) / 2);
        return new SmoothingModel(
                this, estimate.variant(), estimate.constants(), Double.NaN, estimate.after(history, log));
    }

    @Override
    public ModelSummary findings(Variant variant, Constants constants) {
        return ModelSummary.EMPTY
                .with("seasonality", Spelling.wordFor(variant.season()))
                .with("alpha", constants.alpha());
    }

    private static Season seasonOf(DemandHistory history, int seasonLength) {
        if (!Decomposition.suits(history, seasonLength) || !isSeasonal(history, seasonLength)) {
            return Season.NONE;
        }
        return Needs.hasZeros(history) ? Season.ADDITIVE : Season.MULTIPLICATIVE;
    }

    /** Whether the autocorrelation at the season's lag stands out from the noise that the shorter lags imply. */
    static boolean isSeasonal(DemandHistory history, int seasonLength) {
        double mean = history.known().average().orElseThrow();
        double[] centred = Arrays.stream(history.toArray())
                .map(demand -> DemandHistory.isKnown(demand) ? demand - mean : 0)
                .toArray();
        double squares = laggedProducts(centred, 0);
        double bartlett = 1;
        for (int lag = 1; lag < seasonLength; lag++) {
            bartlett += 2 * Math.pow(laggedProducts(centred, lag) / squares, 2);
        }
        return Math.abs(laggedProducts(centred, seasonLength) / squares)
                > CRITICAL_Z * Math.sqrt(bartlett / history.known().count());
    }

    private static double laggedProducts(double[] values, int lag) {
        double sum = 0;
        for (int t = lag; t < values.length; t++) {
            sum += values[t] * values[t - lag];
        }
        return sum;
    }

    private static double slopeOf(double[] adjusted) {
        SimpleRegression line = new SimpleRegression();
        for (int t = 0; t < adjusted.length; t++) {
            if (DemandHistory.isKnown(adjusted[t])) {
                line.addData(t, adjusted[t]);
            }
        }
        return line.getSlope();
    }
}
