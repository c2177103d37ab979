/**
 * What all forecast methods share.
 *
 * <p>A {@link dev.almanac.domain.forecast.ForecastMethod} fits a history and gives a
 * {@link dev.almanac.domain.forecast.FittedModel}, which takes new periods and gives a
 * {@link dev.almanac.domain.forecast.Forecast}. Each method has a package below this one, and is offered to users as
 * a {@link dev.almanac.domain.forecast.MethodType} with its {@link dev.almanac.domain.forecast.Setting}s.
 */
@NullMarked
package dev.almanac.domain.forecast;

import org.jspecify.annotations.NullMarked;
