package dev.almanac.domain.forecast.yardstick;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.ErrorVariance;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.InnovationSpread;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.Setting;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Croston's method and its two heirs, for demand that is often zero. They smooth how much and how often apart. */
public final class Croston implements ForecastMethod {
    private static final Setting<Double> ALPHA =
            Setting.number("alpha", 0, 1, "Smoothing of the size of a sale").byDefault("0.1");
    private static final Setting<Double> BETA =
            Setting.number("beta", 0, 1, "Smoothing of how often there is a sale; if not given, alpha");

    public static final MethodType TYPE =
            type(Variant.CROSTON, "For intermittent demand: the size of a sale over the interval between sales");
    public static final MethodType SBA_TYPE =
            type(Variant.SBA, "Croston's method less its bias (Syntetos-Boylan approximation)");
    public static final MethodType TSB_TYPE = type(
            Variant.TSB,
            "For intermittent demand that may die out: size times chance of a sale (Teunter-Syntetos-Babai)");

    private enum Variant {
        CROSTON,
        SBA,
        TSB
    }

    private final Variant variant;
    private final double alpha;
    private final double beta;

    private Croston(Variant variant, Settings given) {
        this.variant = variant;
        this.alpha = given.get(ALPHA);
        this.beta = given.find(BETA).orElse(alpha);
    }

    private static MethodType type(Variant variant, String summary) {
        return new MethodType(
                Spelling.wordFor(variant), summary, List.of(ALPHA, BETA), given -> new Croston(variant, given));
    }

    @Override
    public String name() {
        return Spelling.wordFor(variant);
    }

    @Override
    public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
        return objectionIfShorter(1, history, calendar);
    }

    /**
     * Starts after the first sale, from the means of the whole history. A slow seller has too few sales to forget a
     * start from its first one, before which there is no interval either.
     */
    @Override
    public FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log) {
        double sales = (double) history.known().filter(demand -> demand > 0).count();
        double size = history.known().sum() / sales;
        double chance = sales / (double) history.known().count();
        return new Model(this, history.firstPeriod() + 1, size, chance, 0, ErrorVariance.NONE)
                .after(Arrays.copyOfRange(history.toArray(), 1, history.length()), log);
    }

    @Override
    public FittedModel restore(StateReader saved, DemandCalendar calendar) {
        return new Model(
                this, saved.whole(), saved.number(), saved.number(), saved.whole(), ErrorVariance.restore(saved));
    }

    private double chanceAfter(double chance, boolean sold, int interval) {
        if (variant == Variant.TSB) {
            return chance + beta * ((sold ? 1 : 0) - chance);
        }
        return sold ? 1 / (beta * interval + (1 - beta) / chance) : chance;
    }

    /** The inverse of a noisy interval is too high on average, which is what SBA corrects. */
    private double mean(double size, double chance) {
        return (variant == Variant.SBA ? 1 - beta / 2 : 1) * size * chance;
    }

    /**
     * @param chance of a sale in a period; for Croston and SBA, one over the smoothed interval
     * @param idle known periods since the last sale
     */
    private record Model(Croston rule, int nextPeriod, double size, double chance, int idle, ErrorVariance sizeErrors)
            implements FittedModel {
        @Override
        public String method() {
            return rule.name();
        }

        @Override
        public FittedModel update(double demand, DemandCalendar calendar) {
            DemandHistory.requireValid(demand);
            return after(new double[] {demand}, FitLog.NONE);
        }

        private Model after(double[] demand, FitLog log) {
            double newSize = size;
            double newChance = chance;
            int waited = idle;
            double variance = sizeErrors.value();
            int sales = sizeErrors.count();
            for (int i = 0; i < demand.length; i++) {
                log.oneStep(nextPeriod + i, rule.mean(newSize, newChance));
                if (DemandHistory.isKnown(demand[i])) {
                    newChance = rule.chanceAfter(newChance, demand[i] > 0, ++waited);
                }
                if (demand[i] > 0) {
                    double error = demand[i] - newSize;
                    variance = ErrorVariance.next(variance, sales++, error * error);
                    newSize += rule.alpha * error;
                    waited = 0;
                }
            }
            return new Model(
                    rule, nextPeriod + demand.length, newSize, newChance, waited, new ErrorVariance(variance, sales));
        }

        @Override
        public Forecast forecast(int horizon, DemandCalendar calendar) {
            double[] means = new double[horizon];
            Arrays.fill(means, rule.mean(size, chance));
            // A period is a coin toss for a sale, times a size.
            double variance = chance * (sizeErrors.orGuessFrom(size) + Math.max(0, 1 - chance) * size * size);
            // TSB learns in every period, the others only in those with a sale.
            double[] response = new double[horizon];
            double gain = rule.variant == Variant.TSB ? rule.beta : rule.alpha * chance;
            Arrays.setAll(response, step -> step == 0 ? 1 : gain);
            return new Forecast(nextPeriod, means, InnovationSpread.additive(variance, response));
        }

        @Override
        public ModelSummary summary(DemandCalendar calendar) {
            ModelSummary summary = ModelSummary.EMPTY
                    .with(ALPHA.name(), rule.alpha)
                    .with(BETA.name(), rule.beta)
                    .with("size", size);
            return rule.variant == Variant.TSB ? summary.with("chance", chance) : summary.with("interval", 1 / chance);
        }

        @Override
        public void save(StateWriter out) {
            sizeErrors.save(out.whole(nextPeriod).number(size).number(chance).whole(idle));
        }
    }
}
