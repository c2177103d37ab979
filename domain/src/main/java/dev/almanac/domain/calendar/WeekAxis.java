package dev.almanac.domain.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;

record WeekAxis(DayOfWeek firstDay, boolean namedByLastDay, Workdays workdays) implements TimeAxis {
    private static final long A_MONDAY = LocalDate.of(1970, 1, 5).toEpochDay();

    static int weekNumber(LocalDate date, DayOfWeek firstDay) {
        return Math.toIntExact(Math.floorDiv(date.toEpochDay() - A_MONDAY - firstDay.ordinal(), 7));
    }

    static LocalDate weekStart(int number, DayOfWeek firstDay) {
        return LocalDate.ofEpochDay(A_MONDAY + firstDay.ordinal() + 7L * number);
    }

    @Override
    public Grain grain() {
        return Grain.WEEK;
    }

    @Override
    public int periodOf(LocalDate date) {
        return weekNumber(date, firstDay);
    }

    @Override
    public LocalDate firstDayOf(int period) {
        return weekStart(period, firstDay);
    }

    @Override
    public LocalDate lastDayOf(int period) {
        return firstDayOf(period).plusDays(6);
    }

    @Override
    public LocalDate dateOf(int period) {
        return namedByLastDay ? lastDayOf(period) : firstDayOf(period);
    }
}
