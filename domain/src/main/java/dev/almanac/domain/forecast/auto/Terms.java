package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.AttributeClass;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * The terms of a calendar, in the order in which they are fitted: plain causes first, so that they get what a vaguer
 * term could also explain. Those of holidays and dates are laid out once for all series that share them.
 */
final class Terms {

    /** These can empty or multiply a day, and would distort whatever was fitted before them. */
    private static final Set<Influence> STRONGEST =
            Set.of(Influence.WEEKDAY, Influence.KIND_OF_HOLIDAY, Influence.HOLIDAY);

    private final DemandCalendar calendar;
    private final int causeCount;
    private final List<Term> all;
    private final byte[] monthHalves;
    private final byte[] yearHalves;

    private Terms(DemandCalendar calendar) {
        TimeAxis axis = calendar.axis();
        this.calendar = calendar;
        if (calendar.drivers().ranges().isEmpty()) {
            all = switch (axis.grain()) {
                case DAY -> new DayTerms(calendar).all();
                case WEEK -> new WeekTerms(calendar).all();
                case MONTH, QUARTER ->
                    List.of(Term.of(
                            "season",
                            Influence.SEASON,
                            AttributeClass.MONTH.attributes(axis),
                            calendar,
                            period -> calendar.attribute(AttributeClass.MONTH, period)));
            };
            causeCount = (int) all.stream()
                    .takeWhile(term -> STRONGEST.contains(term.influence))
                    .count();
            monthHalves = halves(day -> day.getMonthValue() / (axis.grain() == Grain.QUARTER ? 3 : 1));
            yearHalves = halves(LocalDate::getYear);
        } else {
            Terms shared = of(calendar.shared());
            List<Term> ofDrivers = DriverTerms.of(calendar).toList();
            List<Term> both = new ArrayList<>(shared.all);
            both.addAll(shared.causeCount, ofDrivers);
            all = List.copyOf(both);
            causeCount = shared.causeCount + ofDrivers.size();
            monthHalves = shared.monthHalves;
            yearHalves = shared.yearHalves;
        }
    }

    static Terms of(DemandCalendar calendar) {
        return calendar.derived(Terms.class, Terms::new);
    }

    List<Term> all() {
        return all;
    }

    /** How many of the first terms are weekdays, holidays and drivers. */
    int causeCount() {
        return causeCount;
    }

    /**
     * For each period of the calendar, which half of the evidence it belongs to: odd or even years for what comes once a
     * year, and else odd or even months. An effect is real as far as the halves agree on it.
     */
    byte[] halvesFor(Term term) {
        return term.influence.isYearly() ? yearHalves : monthHalves;
    }

    private byte[] halves(ToIntFunction<LocalDate> counter) {
        byte[] halves = new byte[calendar.endPeriod() - calendar.firstPeriod()];
        for (int i = 0; i < halves.length; i++) {
            halves[i] = (byte) (counter.applyAsInt(calendar.axis().middleDayOf(calendar.firstPeriod() + i)) & 1);
        }
        return halves;
    }
}
