package dev.almanac.application.demand;

import dev.almanac.application.table.Notes;
import dev.almanac.application.table.ReadOption;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.Series;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a user should know about demand that has been summed into periods, as sentences. */
final class Findings {
    private static final int PERIODS_TO_COMPARE = 4;

    private final DemandRows rows;
    private final List<LocalDate> dates;
    private final Totals totals;
    private final PeriodSums sums;
    private final Timeline timeline;
    private final Grain grain;
    private final boolean wide;

    Findings(DemandRows rows, Totals totals, PeriodSums sums, Shape shape) {
        this.rows = rows;
        this.dates = rows.dates();
        this.totals = totals;
        this.sums = sums;
        this.timeline = sums.timeline();
        this.grain = timeline.axis().grain();
        this.wide = shape == Shape.COLUMN_PER_ITEM || shape == Shape.COLUMN_PER_PERIOD;
    }

    /** What changes the result, and so is said whenever demand is read. */
    List<String> notable() {
        List<String> notes = new ArrayList<>();
        if (totals.unknown() > 0) {
            notes.add("Taken as unknown: " + count(totals.unknown()) + " without a quantity."
                    + (wide ? " If an empty cell means no sales, give " + ReadOption.EMPTY_IS_ZERO + "." : ""));
        }
        if (totals.outOfStock() > 0) {
            notes.add("Taken as unknown: " + count(totals.outOfStock()) + " out of stock.");
        }
        notes.addAll(sums.notes());
        leftOut(timeline::isDayOff, "outside the workdays").ifPresent(notes::add);
        leftOut(date -> !timeline.isDayOff(date) && !timeline.isUsed(date), "of an unfinished first or last " + grain)
                .ifPresent(notes::add);
        if (timeline.rowAxis().grain() == Grain.WEEK && grain != Grain.WEEK) {
            notes.add("Weeks are not split: each counts in the " + grain + " that holds its middle day.");
        }
        for (int i = 1; i < dates.size(); i++) {
            if (dates.get(i - 1).plusYears(1).isBefore(dates.get(i))) {
                notes.add("No rows between " + dates.get(i - 1) + " and " + dates.get(i)
                        + ", which counts as no demand. Is a year mistyped?");
            }
        }
        return notes;
    }

    /** Also what merely deserves a look. */
    List<String> all(DemandPanel panel) {
        return Stream.of(
                        returns().stream(),
                        notable().stream(),
                        closedWeekdays().stream(),
                        gaps().stream(),
                        lowLastPeriod(panel).stream())
                .flatMap(Function.identity())
                .toList();
    }

    private Optional<String> returns() {
        return totals.returns() == 0
                ? Optional.empty()
                : Optional.of(Notes.count(totals.returns(), "return") + " of " + Notes.amount(totals.returned())
                        + " in all, set against the sales of the same " + grain + ".");
    }

    private Optional<String> closedWeekdays() {
        Set<DayOfWeek> open = openWeekdays();
        String closed = timeline.axis().workdays().days().stream()
                .filter(day -> !open.contains(day))
                .map(day -> day.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                .collect(Collectors.joining(" or "));
        return grain != Grain.DAY || closed.isEmpty()
                ? Optional.empty()
                : Optional.of("No row is on a " + closed + ". --workdays leaves such days out.");
    }

    /** Periods in which no series has a row. */
    private Optional<String> gaps() {
        TimeAxis axis = timeline.axis();
        Set<Integer> filled =
                dates.stream().filter(timeline::isUsed).map(timeline::periodOf).collect(Collectors.toSet());
        Set<DayOfWeek> open = openWeekdays();
        int[] empty = IntStream.range(timeline.firstPeriod(), timeline.endPeriod())
                .filter(period -> !filled.contains(period))
                .filter(period ->
                        grain != Grain.DAY || open.contains(axis.dateOf(period).getDayOfWeek()))
                .toArray();
        return empty.length == 0
                ? Optional.empty()
                : Optional.of("Gaps: " + grain.count(empty.length) + " without any row, first " + axis.dateOf(empty[0])
                        + ", last " + axis.dateOf(empty[empty.length - 1]) + ". They count as no demand.");
    }

    /** An export made during a period has only a part of it, and its dates do not show that. */
    private Optional<String> lowLastPeriod(DemandPanel panel) {
        int last = panel.endPeriod() - 1;
        int step = grain == Grain.DAY ? panel.axis().seasonLength() : 1;
        if (last - PERIODS_TO_COMPARE * step < panel.firstPeriod()) {
            return Optional.empty();
        }
        double lowest = IntStream.rangeClosed(1, PERIODS_TO_COMPARE)
                .mapToDouble(back -> total(panel, last - back * step))
                .min()
                .orElseThrow();
        return 2 * total(panel, last) >= lowest
                ? Optional.empty()
                : Optional.of("The last " + grain + ", " + panel.axis().dateOf(last) + ", totals "
                        + Notes.amount(total(panel, last)) + ", and those before it " + Notes.amount(lowest)
                        + " or more. If it is unfinished, remove its rows.");
    }

    private static double total(DemandPanel panel, int period) {
        return panel.series().stream()
                .map(Series::history)
                .filter(history -> history.firstPeriod() <= period)
                .mapToDouble(history -> history.at(period))
                .filter(DemandHistory::isKnown)
                .sum();
    }

    /** It takes two weeks to tell a weekday that is always closed from a gap. */
    private Set<DayOfWeek> openWeekdays() {
        return totals.firstDate().plusWeeks(2).isAfter(totals.lastDate())
                ? EnumSet.allOf(DayOfWeek.class)
                : dates.stream().map(LocalDate::getDayOfWeek).collect(Collectors.toSet());
    }

    private Optional<String> leftOut(Predicate<LocalDate> which, String why) {
        long count = dates.stream().filter(which).mapToLong(rows::countOn).sum();
        return count == 0 ? Optional.empty() : Optional.of("Left out: " + count(count) + " " + why + ".");
    }

    private String count(long quantities) {
        return Notes.count(quantities, wide ? "cell" : "row");
    }
}
