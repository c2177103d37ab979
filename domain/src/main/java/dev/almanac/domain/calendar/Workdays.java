package dev.almanac.domain.calendar;

import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The weekdays on which there can be demand. Holidays do not change them. */
public final class Workdays {
    public static final Workdays EVERY_DAY = new Workdays(EnumSet.allOf(DayOfWeek.class));

    private final List<DayOfWeek> days;

    private Workdays(EnumSet<DayOfWeek> days) {
        this.days = List.copyOf(days);
    }

    /** Reads weekdays and ranges with commas between them: {@code mon-fri}, {@code sun-thu}, {@code mon,wed-fri}. */
    public static Workdays parse(String text) {
        EnumSet<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String range : text.split(",", -1)) {
            String[] ends = range.split("-", 2);
            DayOfWeek last = weekday(ends[ends.length - 1]);
            for (DayOfWeek day = weekday(ends[0]); day != last; day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        }
        return new Workdays(days);
    }

    /** Reads the English name of a weekday, or its first three letters or more. */
    public static DayOfWeek weekday(String name) {
        String typed = name.strip().toUpperCase(Locale.ROOT);
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> typed.length() >= 3 && day.name().startsWith(typed))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        BadInputException.quote(name) + " is not a weekday.",
                        "Use mon, tue, wed, thu, fri, sat or sun."));
    }

    /** From Monday on. */
    public List<DayOfWeek> days() {
        return days;
    }

    public int perWeek() {
        return days.size();
    }

    public boolean contains(LocalDate date) {
        return days.contains(date.getDayOfWeek());
    }

    /** How many workdays lie from {@code from} up to, but not including, {@code until}. */
    public int between(LocalDate from, LocalDate until) {
        return numberOf(until) - numberOf(from);
    }

    /** Workdays are numbered from a Monday in 1970. Another day has the number of the next workday. */
    int numberOf(LocalDate date) {
        int earlierInWeek = 0;
        while (earlierInWeek < days.size() && days.get(earlierInWeek).compareTo(date.getDayOfWeek()) < 0) {
            earlierInWeek++;
        }
        return WeekAxis.weekNumber(date, DayOfWeek.MONDAY) * days.size() + earlierInWeek;
    }

    LocalDate dateOf(int number) {
        LocalDate monday = WeekAxis.weekStart(Math.floorDiv(number, days.size()), DayOfWeek.MONDAY);
        return monday.plusDays(days.get(Math.floorMod(number, days.size())).ordinal());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Workdays that && days.equals(that.days);
    }

    @Override
    public int hashCode() {
        return days.hashCode();
    }

    @Override
    public String toString() {
        return days.stream().map(day -> Spelling.wordFor(day).substring(0, 3)).collect(Collectors.joining(","));
    }
}
