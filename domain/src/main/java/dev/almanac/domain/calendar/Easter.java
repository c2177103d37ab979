package dev.almanac.domain.calendar;

import java.time.LocalDate;

/** Easter moves demand also where it brings no day off, and so is on no list of public holidays. */
public final class Easter {

    private Easter() {}

    /** Western Easter Sunday, by the anonymous Gregorian algorithm. */
    public static LocalDate in(int year) {
        int golden = year % 19;
        int century = year / 100;
        int fullMoon = (19 * golden + century - century / 4 - (century - (century + 8) / 25 + 1) / 3 + 15) % 30;
        int toSunday = (32 + 2 * (century % 4) + 2 * (year % 100 / 4) - fullMoon - year % 4) % 7;
        int weeksBack = (golden + 11 * fullMoon + 22 * toSunday) / 451;
        return LocalDate.of(year, 3, 22).plusDays(fullMoon + toSunday - 7L * weeksBack);
    }

    /** Days since Easter Sunday of the date's year; negative before it. */
    public static int offsetOf(LocalDate date) {
        return date.getDayOfYear() - in(date.getYear()).getDayOfYear();
    }
}
