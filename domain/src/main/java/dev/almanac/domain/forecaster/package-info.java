/**
 * Forecasting as users get it: {@link dev.almanac.domain.forecaster.MethodCatalog} knows the methods by name, and a
 * {@link dev.almanac.domain.forecaster.Forecaster} runs one so that every series gets a sound forecast.
 */
@NullMarked
package dev.almanac.domain.forecaster;

import org.jspecify.annotations.NullMarked;
