package dev.almanac.application.demand;

import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How the dates of a table lie in time.
 *
 * @param rowAxis the periods that single rows stand for
 * @param axis the periods that they are summed into
 * @param firstDay the first day that the rows cover
 * @param nextDay the first day after those that they cover
 */
public record Timeline(TimeAxis rowAxis, TimeAxis axis, LocalDate firstDay, LocalDate nextDay) {
    /** Longer than any business's records; a span past it comes from a mistyped year. */
    private static final int MOST_YEARS = 100;

    /** Reads the timeline from the distinct dates, in order. */
    static Timeline of(List<LocalDate> dates, DemandOptions options) {
        return of(dates, null, options);
    }

    /** As {@link #of(List, DemandOptions)}, where the period that each row stands for is known. */
    public static Timeline ofRows(List<LocalDate> dates, Grain rows, DemandOptions options) {
        return of(dates, rows, options);
    }

    /** Whether a row with this date counts: it is on a workday of a whole period. */
    public boolean isUsed(LocalDate date) {
        int period = periodOf(date);
        return !isDayOff(date) && period >= firstPeriod() && period < endPeriod();
    }

    private static Timeline of(List<LocalDate> dates, @Nullable Grain stated, DemandOptions options) {
        LocalDate first = dates.get(0);
        LocalDate last = dates.get(dates.size() - 1);
        if (first.plusYears(MOST_YEARS).isBefore(last)) {
            throw new BadInputException(
                    "the dates run from " + first + " to " + last + ", over more than " + MOST_YEARS + " years.",
                    "Look for a mistyped year.");
        }
        Grain period = options.period();
        if (dates.size() == 1 && period == null && stated == null) {
            throw new BadInputException(
                    "all rows are dated " + first + ", so the period cannot be told.",
                    "Give more history, or --period.");
        }
        Grain spacing = stated != null ? stated : dates.size() == 1 && period != null ? period : spacingOf(dates);
        Grain grain = period == null ? spacing : period;
        // Sales on Mondays only look weekly, but if days are asked for, each row is a day's.
        Grain rowGrain = spacing.compareTo(grain) <= 0 ? spacing : grain == Grain.MONTH ? Grain.MONTH : Grain.DAY;
        TimeAxis rowAxis = rowAxis(rowGrain, first, options);
        TimeAxis axis = rowGrain == grain ? rowAxis : coarserAxis(grain, options);
        if (options.weekEnding() && rowGrain != Grain.WEEK && grain != Grain.WEEK) {
            throw new BadInputException(
                    "the period is a " + grain + ", so no date ends a week.",
                    "Leave out --week-ending, or give --period week.");
        }
        LocalDate firstDay = rowGrain == Grain.DAY ? first : rowAxis.firstDayOf(rowAxis.periodOf(first));
        LocalDate lastDay = rowGrain == Grain.DAY ? last : rowAxis.lastDayOf(rowAxis.periodOf(last));
        if (rowGrain == Grain.DAY && grain != Grain.DAY) {
            Predicate<LocalDate> idle = idleDays(dates, options.workdays());
            LocalDate periodStart = axis.firstDayOf(axis.periodOf(firstDay));
            LocalDate periodEnd = axis.lastDayOf(axis.periodOf(lastDay));
            firstDay = periodStart.datesUntil(firstDay).allMatch(idle) ? periodStart : firstDay;
            lastDay = lastDay.plusDays(1).datesUntil(periodEnd.plusDays(1)).allMatch(idle) ? periodEnd : lastDay;
        }
        return new Timeline(rowAxis, axis, firstDay, lastDay.plusDays(1));
    }

    /** The first period that the rows cover whole. */
    public int firstPeriod() {
        return Math.min(axis.endPeriodBefore(firstDay), endPeriod());
    }

    /** The period after the last one that they cover whole. */
    public int endPeriod() {
        return axis.periodOf(nextDay);
    }

    boolean isDayOff(LocalDate date) {
        return rowAxis.grain() == Grain.DAY && !axis.workdays().contains(date);
    }

    /** The period that a row with this date is summed into. A week that straddles two months goes by its middle. */
    public int periodOf(LocalDate date) {
        return axis.periodOf(rowAxis.middleDayOf(rowAxis.periodOf(date)));
    }

    public static Grain spacingOf(List<LocalDate> dates) {
        LocalDate first = dates.get(0);
        if (dates.stream().allMatch(date -> date.getDayOfMonth() == first.getDayOfMonth())
                || dates.stream().allMatch(Timeline::endsMonth)) {
            boolean quarterly =
                    dates.stream().allMatch(date -> (date.getMonthValue() - first.getMonthValue()) % 3 == 0);
            return quarterly ? Grain.QUARTER : Grain.MONTH;
        }
        return dates.stream().allMatch(date -> date.getDayOfWeek() == first.getDayOfWeek()) ? Grain.WEEK : Grain.DAY;
    }

    private static TimeAxis rowAxis(Grain grain, LocalDate date, DemandOptions options) {
        Workdays workdays = options.workdays();
        return switch (grain) {
            case DAY -> TimeAxis.days(workdays);
            case WEEK -> weeksNamedBy(date, options);
            case MONTH -> TimeAxis.months(workdays);
            case QUARTER -> TimeAxis.quarters(endsMonth(date) ? date.getMonth().plus(1) : date.getMonth(), workdays);
        };
    }

    private static TimeAxis weeksNamedBy(LocalDate date, DemandOptions options) {
        TimeAxis weeks = options.weekEnding()
                ? TimeAxis.weeksEnding(date.getDayOfWeek(), options.workdays())
                : TimeAxis.weeksStarting(date.getDayOfWeek(), options.workdays());
        DayOfWeek start = weeks.firstDayOf(0).getDayOfWeek();
        if (options.weekStart() != null && options.weekStart() != start) {
            throw new BadInputException(
                    "the rows are weeks that start on a " + Spelling.wordFor(start) + ", and cannot be cut anew.",
                    "Leave out --week-start; if the dates are the weeks' last days, give --week-ending.");
        }
        return weeks;
    }

    private static TimeAxis coarserAxis(Grain grain, DemandOptions options) {
        DayOfWeek weekStart = Objects.requireNonNullElse(options.weekStart(), DayOfWeek.MONDAY);
        return switch (grain) {
            case DAY, WEEK ->
                options.weekEnding()
                        ? TimeAxis.weeksEnding(weekStart.minus(1), options.workdays())
                        : TimeAxis.weeksStarting(weekStart, options.workdays());
            case MONTH -> TimeAxis.months(options.workdays());
            case QUARTER -> TimeAxis.quarters(Month.JANUARY, options.workdays());
        };
    }

    /** A week that ends on Friday is whole if Saturdays and Sundays never have rows. */
    private static Predicate<LocalDate> idleDays(List<LocalDate> dates, Workdays workdays) {
        boolean tooShortToTell = dates.get(0).plusWeeks(1).isAfter(dates.get(dates.size() - 1));
        Set<DayOfWeek> trading = dates.stream().map(LocalDate::getDayOfWeek).collect(Collectors.toSet());
        return day -> !workdays.contains(day) || !(tooShortToTell || trading.contains(day.getDayOfWeek()));
    }

    private static boolean endsMonth(LocalDate date) {
        return date.getDayOfMonth() == date.lengthOfMonth();
    }
}
