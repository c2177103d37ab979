package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.forecast.ErrorVariance;
import dev.almanac.domain.series.DemandHistory;

/**
 * Carries a state through time. With an additive season:
 *
 * <pre>
 * y = ℓ + φb + s + e      ℓ' = ℓ + φb + αe      b' = φb + βe      s' = s + γe</pre>
 *
 * Multiplicative errors obey the same recursion, with e = ε·forecast; only the size expected of e differs.
 */
final class Filter {
    private final Variant variant;
    private final Season season;
    private final Constants constants;
    private final double[] indices;
    private int period;
    private int position;
    private double level;
    private double trend;
    private double variance;
    private int errorCount;

    Filter(Variant variant, Constants constants, State state) {
        this.variant = variant;
        this.season = variant.season();
        this.constants = constants;
        this.indices = state.indices().clone();
        this.period = state.period();
        this.position = Math.floorMod(period, indices.length);
        this.level = state.level();
        this.trend = state.trend();
        this.variance = state.noise().value();
        this.errorCount = state.noise().count();
    }

    State state() {
        return new State(period, level, trend, indices.clone(), new ErrorVariance(variance, errorCount));
    }

    /** The demand expected in the next period. It may be negative. */
    double forecast() {
        return forecast(constants.phi());
    }

    /** The same, if this share of the trend lasts. */
    double forecast(double damping) {
        return season.apply(level + damping * trend, indices[position]);
    }

    double errorScale(double forecast) {
        return variant.errorScale(forecast, indices[position]);
    }

    /** Takes the next period's demand. One that is unknown is taken to have been as forecast. */
    void observe(double demand) {
        double error = 0;
        if (DemandHistory.isKnown(demand)) {
            double forecast = forecast();
            error = demand - forecast;
            variance = ErrorVariance.next(variance, errorCount++, Math.pow(error / errorScale(forecast), 2));
        }
        advance(constants.phi(), error);
    }

    /** Passes a period in which this share of the trend lasted, and demand lay this far above its forecast. */
    void advance(double damping, double error) {
        double expectedLevel = level + damping * trend;
        double index = indices[position];
        double levelError = error;
        if (season == Season.MULTIPLICATIVE) {
            levelError = error / index;
            if (expectedLevel > 0) {
                // Factors average 1, so one that passes their count has only met a level near zero.
                double factor = index + constants.gamma() * error / expectedLevel;
                indices[position] = Math.max(Season.LEAST_FACTOR, Math.min(factor, indices.length));
            }
        } else {
            indices[position] = index + constants.gamma() * error;
        }
        level = expectedLevel + constants.alpha() * levelError;
        trend = damping * trend + constants.beta() * levelError;
        position = position + 1 == indices.length ? 0 : position + 1;
        period++;
    }
}
