package dev.almanac.domain.calendar;

import java.time.LocalDate;

/**
 * One occurrence of a named event, such as Easter Monday 2026. Occurrences with one name are the same event, however
 * far the date moves.
 *
 * @param region where it is observed: a country for a national event, or a part of one
 * @param daysBefore how many days earlier it starts to move demand
 * @param daysAfter for how many more days it does
 */
public record Event(String name, LocalDate date, Region region, int daysBefore, int daysAfter) {
    public Event {
        if (daysBefore < 0 || daysAfter < 0) {
            throw new IllegalArgumentException("The window of " + name + " must include its date");
        }
    }

    /** An event of one day. */
    public static Event on(LocalDate date, String name, Region region) {
        return new Event(name, date, region, 0, 0);
    }

    /** The same event with a window of at least these days. */
    public Event widened(int before, int after) {
        return new Event(name, date, region, Math.max(before, daysBefore), Math.max(after, daysAfter));
    }

    public LocalDate firstDay() {
        return date.minusDays(daysBefore);
    }

    public LocalDate lastDay() {
        return date.plusDays(daysAfter);
    }
}
