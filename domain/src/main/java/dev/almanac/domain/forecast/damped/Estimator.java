package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.forecast.ErrorVariance;
import dev.almanac.domain.series.DemandHistory;

/** Fits one variant to a history by the likelihood of normal errors. */
final class Estimator {
    /** Errors under this share of demand are rounding. Fits that good tie, and the simplest of them wins. */
    private static final double EXACT = 1e-9;

    /** A running product of scales saves a logarithm for each period; it is emptied long before it can overflow. */
    private static final double LARGEST_PRODUCT = 1e100;

    private final int firstPeriod;
    private final double[] demand;
    private final int known;
    private final double leastVariance;
    private final Decomposition parts;
    private final Variant variant;

    Estimator(DemandHistory history, Decomposition parts, Variant.Errors errors) {
        this.firstPeriod = history.firstPeriod();
        this.demand = history.toArray();
        this.known = (int) history.known().count();
        this.leastVariance = Math.pow(EXACT * history.known().max().orElseThrow(), 2);
        this.parts = parts;
        this.variant = Variant.of(errors, parts.season(), history);
    }

    Estimate best(ConstantsSearch search) {
        Constants constants = search.minimise(this::deviance);
        int startValues = search.startValues() + parts.indices().length - 1;
        return new Estimate(
                variant, constants, start(constants), deviance(constants), search.freeCount() + startValues, known);
    }

    private State start(Constants constants) {
        StartingLine line = StartingLine.fitting(parts.adjusted(), constants);
        return new State(firstPeriod, line.level(), line.trend(), parts.indices(), ErrorVariance.NONE);
    }

    /** Minus twice the log-likelihood, at the variance that suits the errors best. */
    private double deviance(Constants constants) {
        Filter filter = new Filter(variant, constants, start(constants));
        double squares = 0;
        double scales = 1;
        double logScales = 0;
        for (double actual : demand) {
            double error = 0;
            if (DemandHistory.isKnown(actual)) {
                double forecast = filter.forecast();
                double scale = filter.errorScale(forecast);
                error = actual - forecast;
                squares += error * error / (scale * scale);
                scales *= scale;
                if (scales > LARGEST_PRODUCT || scales < 1 / LARGEST_PRODUCT) {
                    logScales += Math.log(scales);
                    scales = 1;
                }
            }
            filter.advance(constants.phi(), error);
        }
        double variance = squares / known * Math.exp(2 * (logScales + Math.log(scales)) / known);
        return known * (Math.log(2 * Math.PI * Math.max(variance, leastVariance)) + 1);
    }
}
