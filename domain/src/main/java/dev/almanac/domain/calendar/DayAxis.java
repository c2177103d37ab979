package dev.almanac.domain.calendar;

import java.time.LocalDate;

record DayAxis(Workdays workdays) implements TimeAxis {
    @Override
    public Grain grain() {
        return Grain.DAY;
    }

    @Override
    public int periodOf(LocalDate date) {
        return workdays.numberOf(date);
    }

    @Override
    public LocalDate firstDayOf(int period) {
        return workdays.dateOf(period);
    }

    @Override
    public LocalDate lastDayOf(int period) {
        return firstDayOf(period);
    }
}
