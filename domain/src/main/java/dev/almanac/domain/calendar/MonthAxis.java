package dev.almanac.domain.calendar;

import java.time.LocalDate;

/** Months, or quarters that start {@code shift} months after those of the calendar. */
record MonthAxis(Grain grain, int shift, Workdays workdays) implements TimeAxis {
    @Override
    public int periodOf(LocalDate date) {
        int monthsSince1970 = (date.getYear() - 1970) * 12 + date.getMonthValue() - 1;
        return Math.floorDiv(monthsSince1970 - shift, monthsInPeriod());
    }

    @Override
    public LocalDate firstDayOf(int period) {
        return LocalDate.EPOCH.plusMonths((long) period * monthsInPeriod() + shift);
    }

    @Override
    public LocalDate lastDayOf(int period) {
        return firstDayOf(period + 1).minusDays(1);
    }

    private int monthsInPeriod() {
        return grain == Grain.QUARTER ? 3 : 1;
    }
}
