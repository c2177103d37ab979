package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Easter;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The terms of a weekly calendar. Weeks count from the one that holds Christmas, and from each moving holiday. */
final class WeekTerms {

    private static final int WEEKS_BEFORE = 2;
    private static final int WEEKS_AFTER = 1;
    private static final int WEEKS = 52;
    private static final int PARTS_OF_MONTH = 10;

    /** Holidays this close to Easter Sunday are part of Easter. */
    private static final int EASTER_DAYS = 3;

    private final DemandCalendar calendar;
    private final TimeAxis axis;
    private final Holidays holidays;
    private final List<Term> terms = new ArrayList<>();

    WeekTerms(DemandCalendar calendar) {
        this.calendar = calendar;
        this.axis = calendar.axis();
        this.holidays = new Holidays(calendar);
    }

    List<Term> all() {
        addAnyHoliday();
        addMovingHolidays();
        holidays.byName().forEach((name, days) -> {
            if (!Holidays.moves(days)) {
                Set<Integer> weeks = weeksOf(days.stream());
                add(
                        "holiday " + name,
                        Influence.NEAR_ANY_HOLIDAY,
                        List.of("week of " + name),
                        week -> weeks.contains(week) ? 0 : Term.NONE);
            }
        });
        add(
                "part of month",
                Influence.PART_OF_MONTH,
                IntStream.range(0, PARTS_OF_MONTH)
                        .mapToObj(part -> "week from about day " + (3 * part + 2) + " of the month")
                        .toList(),
                week -> {
                    LocalDate first = axis.firstDayOf(week);
                    return (first.getDayOfMonth() - 1) * PARTS_OF_MONTH / first.lengthOfMonth();
                });
        List<String> weeks = IntStream.range(0, WEEKS)
                .mapToObj(week -> week == 0 ? "Christmas week" : "week " + week)
                .toList();
        add(
                "season",
                Influence.SEASON,
                weeks.stream().map(week -> "season in " + week).toList(),
                this::weeksSinceChristmas);
        add("week of year", Influence.WEEK_OF_YEAR, weeks, this::weeksSinceChristmas);
        return List.copyOf(terms);
    }

    private void addAnyHoliday() {
        Set<Integer> weeks = weeksOf(holidays.days().stream().filter(day -> day.getDayOfWeek() != DayOfWeek.SUNDAY));
        add(
                "any holiday",
                Influence.NEAR_ANY_HOLIDAY,
                List.of("week of a holiday", "week before a holiday", "week after a holiday"),
                week -> weeks.contains(week)
                        ? 0
                        : weeks.contains(week + 1) ? 1 : weeks.contains(week - 1) ? 2 : Term.NONE);
    }

    /** A week belongs to the nearest one only. Easter's is that of its Saturday, when the shopping is done. */
    private void addMovingHolidays() {
        Map<String, Set<Integer>> moving = new LinkedHashMap<>();
        moving.put(
                "Easter",
                weeksOf(IntStream.rangeClosed(
                                axis.firstDayOf(calendar.firstPeriod()).getYear(),
                                axis.firstDayOf(calendar.endPeriod()).getYear())
                        .mapToObj(year -> Easter.in(year).minusDays(1))));
        holidays.byName().forEach((name, days) -> {
            if (Holidays.moves(days) && !days.stream().allMatch(day -> Math.abs(Easter.offsetOf(day)) <= EASTER_DAYS)) {
                moving.putIfAbsent(name, weeksOf(days.stream()));
            }
        });

        Set<Integer> taken = new HashSet<>();
        Map<String, Map<Integer, Integer>> windows = new LinkedHashMap<>();
        for (int offset : Holidays.nearestFirst(WEEKS_BEFORE, WEEKS_AFTER)) {
            moving.forEach((name, weeks) -> {
                Map<Integer, Integer> window = windows.computeIfAbsent(name, unused -> new HashMap<>());
                weeks.stream()
                        .map(week -> week + offset)
                        .filter(taken::add)
                        .forEach(week -> window.put(week, offset + WEEKS_BEFORE));
            });
        }
        windows.forEach((name, window) -> add(
                "near " + name,
                Influence.NEAR_ANY_HOLIDAY,
                IntStream.rangeClosed(-WEEKS_BEFORE, WEEKS_AFTER)
                        .mapToObj(offset -> Holidays.near(offset, Grain.WEEK, name))
                        .toList(),
                week -> window.getOrDefault(week, Term.NONE)));
    }

    /** Counted from the nearer Christmas, so that a year of 53 weeks repeats one in quiet midsummer. */
    private int weeksSinceChristmas(int week) {
        LocalDate middle = axis.middleDayOf(week);
        int year = middle.getYear() - (middle.getMonthValue() <= Month.JUNE.getValue() ? 1 : 0);
        int weeks = week - axis.periodOf(LocalDate.of(year, Month.DECEMBER, 25));
        return Math.floorMod(Math.max(-WEEKS / 2, Math.min(WEEKS / 2, weeks)), WEEKS);
    }

    private Set<Integer> weeksOf(Stream<LocalDate> days) {
        return days.map(axis::periodOf).collect(Collectors.toSet());
    }

    private void add(String name, Influence influence, List<String> attributes, IntUnaryOperator attributeOf) {
        Term term = Term.of(name, influence, attributes, calendar, attributeOf);
        if (term.periods.length > 0) {
            terms.add(term);
        }
    }
}
