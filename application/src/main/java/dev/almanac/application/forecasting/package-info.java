/**
 * The use cases that forecast: {@link dev.almanac.application.forecasting.Forecasting} and
 * {@link dev.almanac.application.forecasting.Backtesting}, both on a {@link dev.almanac.application.forecasting.Study}.
 */
@NullMarked
package dev.almanac.application.forecasting;

import org.jspecify.annotations.NullMarked;
