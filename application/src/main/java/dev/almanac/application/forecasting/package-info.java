/**
 * The use cases that forecast: {@link dev.almanac.application.forecasting.Forecasting},
 * {@link dev.almanac.application.forecasting.Backtesting} and {@link dev.almanac.application.forecasting.Explaining},
 * all on a {@link dev.almanac.application.forecasting.Study}.
 */
@NullMarked
package dev.almanac.application.forecasting;

import org.jspecify.annotations.NullMarked;
