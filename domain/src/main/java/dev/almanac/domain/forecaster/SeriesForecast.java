package dev.almanac.domain.forecaster;

import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import org.jspecify.annotations.Nullable;

/**
 * A series' forecast, with the model that made it.
 *
 * @param objection why the chosen method did not run, if it did not: "has 3 weeks of history, but dtmc needs 4"
 */
public record SeriesForecast(
        FittedModel model, Forecast forecast, @Nullable String objection) {}
