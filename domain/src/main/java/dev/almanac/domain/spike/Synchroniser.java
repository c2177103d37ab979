package dev.almanac.domain.spike;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Event;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lines the years up: tells which seasons a period may belong to, and which period each season has in each year. */
final class Synchroniser {
    /** The days of a week as distances from its middle one, which best stands for it. */
    private static final List<Integer> FROM_THE_MIDDLE_OUT = List.of(0, -1, 1, -2, 2, -3, 3);

    private final TimeAxis axis;
    private final Map<String, List<Event>> occurrencesByName;

    /**
     * A season that a period may belong to.
     *
     * @param remoteness the lower, the likelier: events from the nearest on, then dates from the period's middle out
     */
    record Candidate(Season season, int remoteness) {
        private static final int UNNAMED = 1_000_000;
    }

    Synchroniser(DemandCalendar calendar) {
        axis = calendar.axis();
        occurrencesByName = MovingEvents.of(calendar);
        if (!hasWindows()) {
            // Nearly every month holds some holiday. Only one that is not always there can explain a spike.
            occurrencesByName.values().removeIf(this::alwaysInTheSamePeriod);
        }
    }

    TimeAxis axis() {
        return axis;
    }

    /** The seasons that hold the period, if each event's window reaches at least these weeks to either side. */
    List<Candidate> candidatesFor(int period, int weeksBefore, int weeksAfter) {
        List<Candidate> candidates = new ArrayList<>();
        int week = hasWindows() ? 7 : 0;
        eventsAround(period, week * weeksBefore, week * weeksAfter).forEach(event -> {
            int offset = offsetOf(period, event);
            candidates.add(new Candidate(new Season.OfEvent(event.name(), offset), Math.abs(offset)));
        });
        LocalDate middle = axis.middleDayOf(period);
        for (int days : axis.grain() == Grain.WEEK ? FROM_THE_MIDDLE_OUT : List.of(0)) {
            Season date = new Season.OfDate(MonthDay.from(middle.plusDays(days)));
            candidates.add(new Candidate(date, Candidate.UNNAMED + Math.abs(days)));
        }
        if (axis.grain() == Grain.DAY) {
            candidates.add(new Candidate(Season.OfWeekday.of(middle), Candidate.UNNAMED));
        }
        return candidates;
    }

    /** The nearest event whose own window holds the period. */
    @Nullable
    String eventIn(int period) {
        return eventsAround(period, 0, 0)
                .min(Comparator.comparingInt(event -> Math.abs(offsetOf(period, event))))
                .map(Event::name)
                .orElse(null);
    }

    /** The season's periods from {@code from} up to, but not including, {@code until}, in order. */
    int[] periodsOf(Season season, int from, int until) {
        IntStream periods;
        if (season instanceof Season.OfEvent ofEvent) {
            periods = occurrencesByName.getOrDefault(ofEvent.event(), List.of()).stream()
                    .flatMapToInt(event -> periodAt(event.date(), ofEvent.offset()));
        } else {
            periods = IntStream.rangeClosed(
                            axis.firstDayOf(from).getYear(),
                            axis.firstDayOf(until).getYear())
                    .flatMap(year -> periodAt(((Season.Unnamed) season).dayIn(year), 0));
        }
        return periods.filter(period -> period >= from && period < until)
                .distinct()
                .sorted()
                .toArray();
    }

    /** None if it would be a day off. */
    private IntStream periodAt(LocalDate date, int offset) {
        if (axis.grain() != Grain.DAY) {
            return IntStream.of(axis.periodOf(date) + offset);
        }
        LocalDate day = date.plusDays(offset);
        return axis.workdays().contains(day) ? IntStream.of(axis.periodOf(day)) : IntStream.empty();
    }

    private int offsetOf(int period, Event event) {
        return axis.grain() == Grain.DAY
                ? Occurrences.days(event.date(), axis.firstDayOf(period))
                : period - axis.periodOf(event.date());
    }

    private Stream<Event> eventsAround(int period, int daysBefore, int daysAfter) {
        long first = axis.firstDayOf(period).toEpochDay();
        long last = axis.lastDayOf(period).toEpochDay();
        return occurrencesByName.values().stream().flatMap(List::stream).filter(event -> {
            long day = event.date().toEpochDay();
            return day - Math.max(daysBefore, event.daysBefore()) <= last
                    && day + Math.max(daysAfter, event.daysAfter()) >= first;
        });
    }

    private boolean hasWindows() {
        return axis.grain() == Grain.DAY || axis.grain() == Grain.WEEK;
    }

    private boolean alwaysInTheSamePeriod(List<Event> occurrences) {
        long periodsOfTheYear = occurrences.stream()
                .map(event -> Math.floorMod(axis.periodOf(event.date()), axis.seasonLength()))
                .distinct()
                .count();
        return occurrences.size() > 1 && periodsOfTheYear == 1;
    }
}
