package dev.almanac.domain.replenishment;

import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.forecast.Forecast;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A forecast as a plan reads it: in calendar days from the day of the plan, which is day 0. */
public final class ComingDemand {
    /** A late delivery exposes the demand around its due date, which is taken over two whole weeks. */
    private static final int DAYS_AROUND_ARRIVAL = 14;

    private final @Nullable Forecast forecast;
    private final TimeAxis axis;
    private final LocalDate today;
    private final @Nullable SafetyFloor floor;
    private final double[] daily;
    private final boolean counted;

    private ComingDemand(
            @Nullable Forecast forecast, TimeAxis axis, LocalDate today, @Nullable SafetyFloor floor, int days) {
        this.forecast = forecast;
        this.axis = axis;
        this.today = today;
        this.floor = floor;
        this.daily = forecast == null ? new double[days] : spreadOverWorkdays(forecast, axis, today, days);
        this.counted = forecast != null && forecast.in(forecast.firstPeriod()).unit() > 0;
    }

    /**
     * The demand of so many days, which the forecast must hold.
     *
     * @param floor what the safety rules ask for, if anything
     */
    public static ComingDemand of(
            Forecast forecast, TimeAxis axis, LocalDate today, int days, @Nullable SafetyFloor floor) {
        if (axis.periodOf(today) < forecast.firstPeriod()
                || axis.endPeriodBefore(today.plusDays(days)) > forecast.endPeriod()) {
            throw new IllegalArgumentException("The forecast does not hold " + days + " days from " + today);
        }
        return new ComingDemand(forecast, axis, today, floor, days);
    }

    /** Of an item that has no history, none is expected. */
    public static ComingDemand withoutHistory(TimeAxis axis, LocalDate today, int days) {
        return new ComingDemand(null, axis, today, null, days);
    }

    private static double[] spreadOverWorkdays(Forecast forecast, TimeAxis axis, LocalDate today, int days) {
        Workdays workdays = axis.workdays();
        double[] daily = new double[days];
        DayOfWeek firstWeekday = today.getDayOfWeek();
        long periodEnd = 0;
        double perWorkday = 0;
        for (int day = 0; day < days; day++) {
            if (workdays.days().contains(firstWeekday.plus(day))) {
                if (day >= periodEnd) {
                    int period = axis.periodOf(today.plusDays(day));
                    LocalDate end = axis.lastDayOf(period).plusDays(1);
                    periodEnd = ChronoUnit.DAYS.between(today, end);
                    perWorkday = forecast.meanIn(period) / workdays.between(axis.firstDayOf(period), end);
                }
                daily[day] = perWorkday;
            }
        }
        return daily;
    }

    public LocalDate today() {
        return today;
    }

    TimeAxis axis() {
        return axis;
    }

    boolean hasHistory() {
        return forecast != null;
    }

    @Nullable
    SafetyFloor floor() {
        return floor;
    }

    /** Whether the goods only sell in whole units. */
    boolean isCounted() {
        return counted;
    }

    /** A computed amount of these goods as a decimal, in whole units if they are counted. */
    BigDecimal amount(double amount, RoundingMode rounding) {
        return counted ? Amounts.of(amount).setScale(0, rounding) : Amounts.of(amount);
    }

    double expectedOn(int day) {
        return daily[day];
    }

    /** From one day up to, but not including, another. */
    double expected(int from, int until) {
        double total = 0;
        for (int day = from; day < until; day++) {
            total += daily[day];
        }
        return total;
    }

    /** Total demand until a delivery that is due in so many days, give or take a standard deviation. */
    DemandDistribution within(int days, double sdDays) {
        if (forecast == null || periodsWithin(days) == 0) {
            return DemandDistribution.of(0, 0);
        }
        DemandDistribution punctual = inPossibleUnits(forecast.totalOver(axis, today, today.plusDays(days)));
        if (sdDays == 0) {
            return punctual;
        }
        int from = Math.max(0, days - DAYS_AROUND_ARRIVAL / 2);
        double perDay = expected(from, from + DAYS_AROUND_ARRIVAL) / DAYS_AROUND_ARRIVAL;
        DemandDistribution wider =
                DemandDistribution.of(punctual.mean(), punctual.variance() + Math.pow(perDay * sdDays, 2));
        return counted ? wider.inMultiplesOf(punctual.unit()) : wider;
    }

    /**
     * A steady 70 a week looks like lots of 70, but eight days of it are 80. That shows in a total that varies less than
     * any whole number of lots with its mean can.
     */
    private static DemandDistribution inPossibleUnits(DemandDistribution total) {
        double lot = total.unit();
        if (lot <= 1) {
            return total;
        }
        double rest = total.mean() % lot;
        return total.variance() < rest * (lot - rest)
                ? DemandDistribution.of(total.mean(), total.variance()).inMultiplesOf(1)
                : total;
    }

    /** How many periods the first days make, with fractions. */
    double periodsWithin(int days) {
        LocalDate until = today.plusDays(days);
        return IntStream.range(axis.periodOf(today), axis.endPeriodBefore(until))
                .mapToDouble(period -> axis.shareOf(period, today, until))
                .sum();
    }

    /** The variance of the error one period ahead. Days are not alike, so of them it is the mean of the first week. */
    double varianceOfAPeriod() {
        Forecast known = forecast;
        if (known == null) {
            return 0;
        }
        return IntStream.range(known.firstPeriod(), known.endPeriod())
                .dropWhile(period -> known.meanIn(period) == 0)
                .limit(axis.grain() == Grain.DAY ? axis.seasonLength() : 1)
                .mapToDouble(period -> known.in(period).variance())
                .average()
                .orElse(0);
    }
}
