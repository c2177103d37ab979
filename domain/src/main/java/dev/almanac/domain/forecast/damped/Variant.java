package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.series.DemandHistory;

/**
 * The shape of a model, apart from its constants.
 *
 * @param leastForecast multiplicative errors are relative to the forecast, or to this if the forecast is lower
 */
record Variant(Errors errors, Season season, double leastForecast) {
    enum Errors {
        ADDITIVE,
        MULTIPLICATIVE
    }

    /** The floor lies well under all demand seen, so it only acts on forecasts that have lost touch with it. */
    static Variant of(Errors errors, Season season, DemandHistory history) {
        return new Variant(errors, season, history.known().min().orElseThrow() / 2);
    }

    /** What the error of a forecast is proportional to. An additive error belongs to seasonally adjusted demand. */
    double errorScale(double forecast, double index) {
        return errors == Errors.MULTIPLICATIVE ? Math.max(forecast, leastForecast) : season.factor(index);
    }
}
