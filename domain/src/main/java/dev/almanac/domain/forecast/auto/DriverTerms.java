package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.AttributeClass;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.calendar.Drivers;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The terms of a series' price and other drivers. */
final class DriverTerms {

    /** A price is high or low against what it has lately been. After a year or so, a lasting change is the level's. */
    private static final double USUAL_PRICE_HALF_LIFE_YEARS = 1;

    /** Prices older than this are forgotten to a thousandth. */
    private static final int PRICE_MEMORY_YEARS = 10;

    private DriverTerms() {}

    static Stream<Term> of(DemandCalendar calendar) {
        Drivers drivers = calendar.drivers();
        return Stream.concat(
                drivers.has(Driver.PRICE)
                        ? Stream.of(Term.slope(
                                Driver.PRICE, Influence.PRICE, Driver.PRICE, calendar, logPriceRatios(calendar)))
                        : Stream.empty(),
                drivers.lifts().stream().flatMap(name -> ofLift(name, calendar)));
    }

    /** The name of a driver's slope. It cannot clash with that of a calendar's term, whatever the user calls it. */
    static String termOf(String driver) {
        return "driver " + driver;
    }

    private static Stream<Term> ofLift(String name, DemandCalendar calendar) {
        TimeAxis axis = calendar.axis();
        int before = calendar.firstPeriod() - 1;
        double[] values = calendar.drivers().values(name, axis, before, calendar.endPeriod());
        IntPredicate isOn = period -> values[period - before] != 0;

        Term lift = Term.slope(
                termOf(name), Influence.DRIVER, name, calendar, Arrays.copyOfRange(values, 1, values.length));
        Term phase = Term.of(
                "phase of " + name,
                Influence.DRIVER_DETAIL,
                List.of("start of " + name, "rest of " + name, axis.grain() + " after " + name),
                calendar,
                period -> isOn.test(period) ? (isOn.test(period - 1) ? 1 : 0) : isOn.test(period - 1) ? 2 : Term.NONE);
        if (axis.grain() != Grain.DAY) {
            return Stream.of(lift, phase);
        }
        Term weekdays = Term.of(
                "weekdays of " + name,
                Influence.DRIVER_DETAIL,
                AttributeClass.DAY.attributes(axis).stream()
                        .map(day -> name + " on a " + day)
                        .toList(),
                calendar,
                period -> isOn.test(period) ? calendar.attribute(AttributeClass.DAY, period) : Term.NONE);
        return Stream.of(lift, weekdays, phase);
    }

    /** The usual price is followed from the first one given, so that it does not depend on where a calendar starts. */
    private static double[] logPriceRatios(DemandCalendar calendar) {
        TimeAxis axis = calendar.axis();
        LocalDate firstPriced = calendar.drivers().ranges().stream()
                .filter(range -> range.name().equals(Driver.PRICE))
                .map(Driver::from)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        int priced = Math.max(
                axis.periodOf(firstPriced),
                axis.periodOf(axis.firstDayOf(calendar.firstPeriod()).minusYears(PRICE_MEMORY_YEARS)));
        double[] ratios = new double[calendar.endPeriod() - calendar.firstPeriod()];
        if (priced >= calendar.endPeriod()) {
            return ratios;
        }

        double[] prices = calendar.drivers().values(Driver.PRICE, axis, priced, calendar.endPeriod());
        double leastGain = 1 - Pace.fading(USUAL_PRICE_HALF_LIFE_YEARS * Pace.periodsPerYear(axis));
        double log = Math.log(prices[0]);
        double usual = log;
        for (int i = 1; i < prices.length; i++) {
            log = prices[i] == prices[i - 1] ? log : Math.log(prices[i]);
            if (priced + i >= calendar.firstPeriod()) {
                ratios[priced + i - calendar.firstPeriod()] = log - usual;
            }
            usual += Math.max(leastGain, 1.0 / (i + 2)) * (log - usual);
        }
        return ratios;
    }
}
