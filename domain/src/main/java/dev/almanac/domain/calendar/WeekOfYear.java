package dev.almanac.domain.calendar;

import dev.almanac.domain.input.BadInputException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;

/**
 * A week's place in its year. As in ISO 8601, a week belongs to the year that holds most of its days, so a year has 52
 * or 53 weeks. Weeks may start on any day.
 */
public record WeekOfYear(int year, int week, DayOfWeek firstDay) {
    public WeekOfYear {
        int weeks = weeksIn(year, firstDay);
        if (week < 1 || week > weeks) {
            throw new BadInputException(
                    year + " has no week " + week + ".", "Use a week from 1 to " + weeks + ", or correct the year.");
        }
    }

    public static WeekOfYear containing(LocalDate date, DayOfWeek firstDay) {
        LocalDate middle = date.with(TemporalAdjusters.previousOrSame(firstDay)).plusDays(3);
        return new WeekOfYear(middle.getYear(), 1 + (middle.getDayOfYear() - 1) / 7, firstDay);
    }

    public static int weeksIn(int year, DayOfWeek firstDay) {
        return (int) ChronoUnit.WEEKS.between(startOfYear(year, firstDay), startOfYear(year + 1, firstDay));
    }

    public LocalDate start() {
        return startOfYear(year, firstDay).plusWeeks(week - 1L);
    }

    private static LocalDate startOfYear(int year, DayOfWeek firstDay) {
        return LocalDate.of(year, 1, 4).with(TemporalAdjusters.previousOrSame(firstDay));
    }
}
