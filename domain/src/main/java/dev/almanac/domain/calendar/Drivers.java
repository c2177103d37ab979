package dev.almanac.domain.calendar;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The drivers of one series, past and planned. Where two ranges of one name overlap, the later in the list holds. */
public record Drivers(List<Driver> ranges) {

    public static final Drivers NONE = new Drivers(List.of());

    public Drivers {
        ranges = List.copyOf(ranges);
    }

    public boolean has(String name) {
        for (Driver range : ranges) {
            if (range.name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** The names of all but price and closures, in alphabetical order. */
    public List<String> lifts() {
        return ranges.stream()
                .map(Driver::name)
                .filter(name -> !name.equals(Driver.PRICE) && !name.equals(Driver.CLOSED))
                .distinct()
                .sorted()
                .toList();
    }

    /** An event for each spell of the lifts that are only ever on or off. It is dated by its first day. */
    Stream<Event> events() {
        return lifts().stream()
                .filter(name -> named(name).stream().allMatch(Driver::isOnOrOff))
                .flatMap(name -> spells(name).stream())
                .map(spell -> new Event(spell.name(), spell.from(), Region.ANYWHERE, 0, (int)
                        ChronoUnit.DAYS.between(spell.from(), spell.to())));
    }

    /** The unbroken runs of days on which a driver is not 0, in date order and each with the value 1. */
    public List<Driver> spells(String name) {
        List<Driver> named = named(name);
        LocalDate start =
                named.stream().map(Driver::from).min(Comparator.naturalOrder()).orElse(LocalDate.EPOCH);
        BitSet on = new BitSet();
        for (Driver range : named) {
            on.set(
                    (int) ChronoUnit.DAYS.between(start, range.from()),
                    (int) ChronoUnit.DAYS.between(start, range.to()) + 1,
                    range.value() != 0);
        }
        List<Driver> spells = new ArrayList<>();
        for (int first = on.nextSetBit(0); first >= 0; first = on.nextSetBit(on.nextClearBit(first))) {
            spells.add(new Driver(name, start.plusDays(first), start.plusDays(on.nextClearBit(first) - 1L), 1));
        }
        return spells;
    }

    /**
     * A driver's mean over the workdays of each period from {@code firstPeriod} up to, but not including, {@code
     * endPeriod}. For closures that is the share of the period that is closed. Before its first range, a price is that
     * of the first range.
     */
    public double[] values(String name, TimeAxis axis, int firstPeriod, int endPeriod) {
        TimeAxis days = TimeAxis.days(axis.workdays());
        int firstDay = days.periodOf(axis.firstDayOf(firstPeriod));
        double[] daily = daily(name, days, firstDay, days.periodOf(axis.firstDayOf(endPeriod)));
        if (axis.grain() == Grain.DAY) {
            return daily;
        }
        double[] values = new double[endPeriod - firstPeriod];
        for (int i = 0, from = 0; i < values.length; i++) {
            int until = days.periodOf(axis.firstDayOf(firstPeriod + i + 1)) - firstDay;
            values[i] = StatUtils.mean(daily, from, until - from);
            from = until;
        }
        return values;
    }

    private double[] daily(String name, TimeAxis days, int firstDay, int endDay) {
        double[] daily = new double[endDay - firstDay];
        List<Driver> named = named(name);
        if (name.equals(Driver.PRICE) && !named.isEmpty()) {
            Driver earliest = named.stream()
                    .reduce((one, later) -> later.from().isAfter(one.from()) ? one : later)
                    .orElseThrow();
            Arrays.fill(daily, earliest.value());
            List<Driver> byEnd =
                    named.stream().sorted(Comparator.comparing(Driver::to)).toList();
            for (int i = 0; i < byEnd.size(); i++) {
                int until = i + 1 < byEnd.size()
                        ? days.periodOf(byEnd.get(i + 1).to().plusDays(1))
                        : endDay;
                fill(
                        daily,
                        days.periodOf(byEnd.get(i).to().plusDays(1)) - firstDay,
                        until - firstDay,
                        byEnd.get(i).value());
            }
        }
        for (Driver range : named) {
            double value = name.equals(Driver.CLOSED) ? Math.abs(Math.signum(range.value())) : range.value();
            fill(
                    daily,
                    days.periodOf(range.from()) - firstDay,
                    days.periodOf(range.to().plusDays(1)) - firstDay,
                    value);
        }
        return daily;
    }

    private List<Driver> named(String name) {
        return ranges.stream().filter(range -> range.name().equals(name)).toList();
    }

    private static void fill(double[] daily, int from, int until, double value) {
        if (until > 0 && from < daily.length) {
            Arrays.fill(daily, Math.max(0, from), Math.min(daily.length, until), value);
        }
    }
}
