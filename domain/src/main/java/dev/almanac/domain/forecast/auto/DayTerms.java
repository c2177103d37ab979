package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.AttributeClass;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Easter;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.input.Spelling;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The terms of a daily calendar. A holiday belongs to the holiday terms alone, and to no term of dates. */
final class DayTerms {

    /** Shoppers stock up for most of a week before a moving holiday, and stay away for a few days after it. */
    private static final int DAYS_BEFORE = 5;

    private static final int DAYS_AFTER = 4;

    /** Carnival, Holy Week and the weeks around it, Ascension, Whitsun and Corpus Christi, in days from Easter. */
    private static final List<Integer> EASTER_DAYS = Stream.of(
                    IntStream.rangeClosed(-52, -46),
                    IntStream.rangeClosed(-13, 8),
                    IntStream.of(39, 40, 48, 49, 50, 59, 60, 61))
            .flatMap(IntStream::boxed)
            .toList();

    /** A leap year, to name dates by. */
    private static final LocalDate NEW_YEAR = LocalDate.of(2000, 1, 1);

    private static final LocalDate YEAR_END_START = LocalDate.of(1999, 12, 16);
    private static final int YEAR_END_DAYS = 21;
    private static final int WEEKS = 52;
    private static final int MONTH_DAYS = 30;

    /** Later days count back from the month's end, since that is what pay days and bills go by. */
    private static final int COUNTED_FORWARD = 20;

    private final DemandCalendar calendar;
    private final Holidays holidays;
    private final LocalDate[] dates;
    private final List<Term> terms = new ArrayList<>();

    DayTerms(DemandCalendar calendar) {
        this.calendar = calendar;
        this.holidays = new Holidays(calendar);
        this.dates = IntStream.range(calendar.firstPeriod(), calendar.endPeriod())
                .mapToObj(calendar.axis()::dateOf)
                .toArray(LocalDate[]::new);
    }

    List<Term> all() {
        terms.add(Term.of(
                "weekday",
                Influence.WEEKDAY,
                AttributeClass.DAY.attributes(calendar.axis()),
                calendar,
                period -> calendar.attribute(AttributeClass.DAY, period)));
        addHolidays();
        addDaysNearHolidays();
        addOrdinary(
                "Easter",
                Influence.EASTER,
                EASTER_DAYS.stream()
                        .map(offset -> Holidays.near(offset, Grain.DAY, "Easter Sunday"))
                        .toList(),
                day -> EASTER_DAYS.indexOf(Easter.offsetOf(day)));
        addYearEnd();
        addPartsOfMonth();
        List<String> weeks =
                IntStream.rangeClosed(1, WEEKS).mapToObj(week -> "week " + week).toList();
        add(
                "season",
                Influence.SEASON,
                weeks.stream().map(week -> "season in " + week).toList(),
                DayTerms::weekOf);
        add("week of year", Influence.WEEK_OF_YEAR, weeks, DayTerms::weekOf);
        addUnnamedDays();
        return List.copyOf(terms);
    }

    private void addHolidays() {
        add(
                "any holiday",
                Influence.KIND_OF_HOLIDAY,
                List.of("holiday", "holiday on a Saturday", "holiday on a Sunday"),
                day -> holidays.has(day) ? weekendDay(day) : Term.NONE);
        holidays.byName()
                .forEach((name, days) -> add(
                        "holiday " + name,
                        Influence.HOLIDAY,
                        List.of(name, name + " on a weekend"),
                        day -> days.contains(day) ? Math.min(1, weekendDay(day)) : Term.NONE));
    }

    private void addDaysNearHolidays() {
        addOrdinary(
                "near any holiday",
                Influence.NEAR_ANY_HOLIDAY,
                List.of(
                        "Monday before a holiday",
                        "eve of a holiday",
                        "weekend eve of a holiday",
                        "Friday after a holiday",
                        "day after a holiday",
                        "weekend day after a holiday",
                        "days before a holiday",
                        "weekend before a holiday",
                        "days after a holiday",
                        "weekend after a holiday"),
                this::nearAnyHoliday);

        Set<LocalDate> taken = new HashSet<>(holidays.days());
        Map<String, Map<LocalDate, Integer>> windows = new TreeMap<>();
        for (int offset : Holidays.nearestFirst(DAYS_BEFORE, DAYS_AFTER)) {
            holidays.byName().forEach((name, days) -> {
                if (Holidays.moves(days)) {
                    Map<LocalDate, Integer> window = windows.computeIfAbsent(name, unused -> new HashMap<>());
                    days.stream()
                            .map(day -> day.plusDays(offset))
                            .filter(taken::add)
                            .forEach(day -> window.put(day, offset + DAYS_BEFORE));
                }
            });
        }
        windows.forEach((name, window) -> add(
                "near " + name,
                Influence.NEAR_HOLIDAY,
                IntStream.rangeClosed(-DAYS_BEFORE, DAYS_AFTER)
                        .mapToObj(offset -> Holidays.near(offset, Grain.DAY, name))
                        .toList(),
                day -> window.getOrDefault(day, Term.NONE)));
    }

    /** The Monday before a holiday and the Friday after one are bridge days, which many take off. */
    private int nearAnyHoliday(LocalDate day) {
        int weekend = Math.min(1, weekendDay(day));
        if (holidays.has(day.plusDays(1))) {
            return day.getDayOfWeek() == DayOfWeek.MONDAY ? 0 : 1 + weekend;
        }
        if (holidays.has(day.minusDays(1))) {
            return day.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 4 + weekend;
        }
        for (int days = 2; days <= 3; days++) {
            if (holidays.has(day.plusDays(days))) {
                return 6 + weekend;
            }
            if (holidays.has(day.minusDays(days))) {
                return 8 + weekend;
            }
        }
        return Term.NONE;
    }

    private void addYearEnd() {
        List<MonthDay> days = YEAR_END_START
                .datesUntil(YEAR_END_START.plusDays(YEAR_END_DAYS))
                .map(MonthDay::from)
                .toList();
        addOrdinary(
                "year end",
                Influence.YEAR_END,
                days.stream().map(day -> nameOf(day.atYear(NEW_YEAR.getYear()))).toList(),
                day -> days.indexOf(MonthDay.from(day)));

        int christmas = days.indexOf(MonthDay.of(Month.DECEMBER, 25));
        addOrdinary(
                "year end weekend",
                Influence.YEAR_END,
                List.of(
                        "Saturday before Christmas",
                        "Sunday before Christmas",
                        "Saturday after Christmas",
                        "Sunday after Christmas"),
                day -> {
                    int offset = days.indexOf(MonthDay.from(day)) - christmas;
                    return weekendDay(day) == 0 || offset < -6 || offset > 9
                            ? Term.NONE
                            : (offset < 0 ? 0 : 2) + weekendDay(day) - 1;
                });
    }

    private void addPartsOfMonth() {
        add(
                "day of month",
                Influence.DAY_OF_MONTH,
                IntStream.rangeClosed(1, MONTH_DAYS)
                        .mapToObj(day -> day <= COUNTED_FORWARD
                                ? "day " + day + " of the month"
                                : Holidays.near(day - MONTH_DAYS, Grain.DAY, "the month's end"))
                        .toList(),
                day -> day.getDayOfMonth() <= COUNTED_FORWARD
                        ? day.getDayOfMonth() - 1
                        : Math.max(COUNTED_FORWARD, MONTH_DAYS - 1 - (day.lengthOfMonth() - day.getDayOfMonth())));
        add(
                "month edge",
                Influence.MONTH_EDGE,
                List.of("first business day of the month", "last business day of the month"),
                day -> !isBusinessDay(day)
                        ? Term.NONE
                        : endsBusinessMonth(day, -1) ? 0 : endsBusinessMonth(day, 1) ? 1 : Term.NONE);
    }

    /** Some days go by their date, as Halloween does, and some by their weekday, as Mother's Day does. */
    private void addUnnamedDays() {
        addOrdinary(
                "date",
                Influence.UNNAMED_DAY,
                NEW_YEAR.datesUntil(NEW_YEAR.plusYears(1)).map(DayTerms::nameOf).toList(),
                day -> day.withYear(NEW_YEAR.getYear()).getDayOfYear() - 1);

        List<String> ordinals = List.of("first", "second", "third", "fourth", "fifth");
        List<String> names = new ArrayList<>();
        for (Month month : Month.values()) {
            for (String ordinal : ordinals) {
                for (DayOfWeek weekday : DayOfWeek.values()) {
                    names.add(ordinal + " " + Spelling.nameOf(weekday) + " in " + Spelling.nameOf(month));
                }
            }
        }
        addOrdinary(
                "weekday of month",
                Influence.UNNAMED_DAY,
                names,
                day -> ((day.getMonthValue() - 1) * ordinals.size() + (day.getDayOfMonth() - 1) / 7) * 7
                        + day.getDayOfWeek().getValue()
                        - 1);
    }

    private boolean isBusinessDay(LocalDate day) {
        return weekendDay(day) == 0 && !holidays.has(day);
    }

    private boolean endsBusinessMonth(LocalDate day, int direction) {
        return Stream.iterate(
                        day.plusDays(direction),
                        other -> other.getMonth() == day.getMonth(),
                        other -> other.plusDays(direction))
                .noneMatch(this::isBusinessDay);
    }

    private void addOrdinary(
            String name, Influence influence, List<String> attributes, ToIntFunction<LocalDate> attributeOf) {
        add(name, influence, attributes, day -> holidays.has(day) ? Term.NONE : attributeOf.applyAsInt(day));
    }

    private void add(String name, Influence influence, List<String> attributes, ToIntFunction<LocalDate> attributeOf) {
        Term term = Term.of(
                name,
                influence,
                attributes,
                calendar,
                period -> attributeOf.applyAsInt(dates[period - calendar.firstPeriod()]));
        if (term.periods.length > 0) {
            terms.add(term);
        }
    }

    /** 1 for a Saturday, 2 for a Sunday, else 0. */
    private static int weekendDay(LocalDate day) {
        return Math.max(0, day.getDayOfWeek().getValue() - DayOfWeek.FRIDAY.getValue());
    }

    private static int weekOf(LocalDate day) {
        return (day.getDayOfYear() - 1) * WEEKS / day.lengthOfYear();
    }

    private static String nameOf(LocalDate day) {
        return day.getDayOfMonth() + " " + Spelling.nameOf(day.getMonth());
    }
}
