/**
 * Reads what users know beside demand: promotions, prices, events and closures with {@link
 * dev.almanac.application.drivers.DriverImport}, and what series are with {@link
 * dev.almanac.application.drivers.AttributeImport}. {@link dev.almanac.application.forecasting.Study#with} puts both to
 * use.
 */
@NullMarked
package dev.almanac.application.drivers;

import org.jspecify.annotations.NullMarked;
