package dev.almanac.domain.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;

/**
 * Numbers the periods of time. Numbers count from 1970, not from the start of some file, so a model that remembers a
 * period means the same one whatever data it meets later.
 */
public sealed interface TimeAxis permits DayAxis, WeekAxis, MonthAxis {
    /** One period for each workday. */
    static TimeAxis days(Workdays workdays) {
        return new DayAxis(workdays);
    }

    /** Weeks that are named by their first day. */
    static TimeAxis weeksStarting(DayOfWeek firstDay, Workdays workdays) {
        return new WeekAxis(firstDay, false, workdays);
    }

    /** Weeks that are named by their last day. */
    static TimeAxis weeksEnding(DayOfWeek lastDay, Workdays workdays) {
        return new WeekAxis(lastDay.plus(1), true, workdays);
    }

    static TimeAxis months(Workdays workdays) {
        return new MonthAxis(Grain.MONTH, 0, workdays);
    }

    /** Quarters, one of which starts with {@code firstMonth}. */
    static TimeAxis quarters(Month firstMonth, Workdays workdays) {
        return new MonthAxis(Grain.QUARTER, firstMonth.ordinal() % 3, workdays);
    }

    Grain grain();

    Workdays workdays();

    /** The period that holds the date. On a daily axis, a day off gives the next workday. */
    int periodOf(LocalDate date);

    /** The period after the last one that starts before the date. */
    default int endPeriodBefore(LocalDate date) {
        int period = periodOf(date);
        return firstDayOf(period).isBefore(date) ? period + 1 : period;
    }

    LocalDate firstDayOf(int period);

    LocalDate lastDayOf(int period);

    /** The date that stands for the period in files. */
    default LocalDate dateOf(int period) {
        return firstDayOf(period);
    }

    /** The day by which a period that straddles two months or years belongs to one of them. */
    default LocalDate middleDayOf(int period) {
        LocalDate first = firstDayOf(period);
        return first.plusDays(ChronoUnit.DAYS.between(first, lastDayOf(period)) / 2);
    }

    /** Periods in the shortest seasonal cycle: a week of days, else a year. */
    default int seasonLength() {
        return switch (grain()) {
            case DAY -> workdays().perWeek();
            case WEEK -> 52;
            case MONTH -> 12;
            case QUARTER -> 4;
        };
    }

    /** The share of the period's workdays that lie from {@code from} up to, but not including, {@code until}. */
    default double shareOf(int period, LocalDate from, LocalDate until) {
        LocalDate start = firstDayOf(period);
        LocalDate end = lastDayOf(period).plusDays(1);
        int inside = workdays().between(from.isAfter(start) ? from : start, until.isBefore(end) ? until : end);
        return Math.max(0, inside) / (double) workdays().between(start, end);
    }
}
