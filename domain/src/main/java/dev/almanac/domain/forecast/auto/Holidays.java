package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Event;
import dev.almanac.domain.calendar.Grain;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The holidays of a calendar, as terms need to look them up. */
final class Holidays {

    private final SortedMap<String, Set<LocalDate>> byName = new TreeMap<>();
    private final Set<LocalDate> days = new HashSet<>();

    Holidays(DemandCalendar calendar) {
        for (Event holiday : calendar.shared().events()) {
            byName.computeIfAbsent(holiday.name(), name -> new TreeSet<>()).add(holiday.date());
            days.add(holiday.date());
        }
    }

    boolean has(LocalDate day) {
        return days.contains(day);
    }

    Set<LocalDate> days() {
        return days;
    }

    SortedMap<String, Set<LocalDate>> byName() {
        return byName;
    }

    /** Whether a holiday's date changes from year to year. The days around one that does not are dates like any other. */
    static boolean moves(Set<LocalDate> dates) {
        long years = dates.stream().map(LocalDate::getYear).distinct().count();
        long mostOnOneDate = Collections.max(dates.stream()
                .collect(Collectors.groupingBy(MonthDay::from, Collectors.counting()))
                .values());
        return mostOnOneDate == 1 || 3 * mostOnOneDate < 2 * years;
    }

    /** An attribute's name: "2 days before Easter". */
    static String near(int offset, Grain unit, String event) {
        return offset == 0
                ? (unit == Grain.DAY ? "" : unit + " of ") + event
                : (Math.abs(offset) == 1 ? unit.toString() : unit.count(Math.abs(offset)))
                        + (offset < 0 ? " before " : " after ")
                        + event;
    }

    /** Offsets from {@code -before} to {@code after}, the nearest first, and of two as near the one before. */
    static int[] nearestFirst(int before, int after) {
        return IntStream.rangeClosed(-before, after)
                .boxed()
                .sorted(Comparator.comparingInt(Math::abs))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
