package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * One influence laid out on a calendar: the periods that it touches, and which of its attributes each of them has.
 * Terms of one name have the same attributes on every calendar of an axis, so what was learnt on one holds on another.
 */
final class Term {

    /** For a period that the term does not touch. */
    static final int NONE = -1;

    /** A planned value may lie far outside all that was seen. No slope scales demand by more than a thousand. */
    private static final double LARGEST_LOG = Math.log(1000);

    final String name;
    final Influence influence;
    final List<String> attributeNames;

    /** In rising order. */
    final int[] periods;

    final int[] attributes;

    /** For a slope, its value in each of the periods; else empty. */
    final double[] values;

    /** Whether each attribute is a single period of the year, whose demand must not be clipped as a stray. */
    final boolean standsOut;

    private final int size;

    private Term(
            String name,
            Influence influence,
            List<String> attributeNames,
            DemandCalendar calendar,
            IntUnaryOperator attributeOf,
            double[] values) {
        int[] touched = new int[calendar.endPeriod() - calendar.firstPeriod()];
        int[] found = new int[touched.length];
        int count = 0;
        for (int period = calendar.firstPeriod(); period < calendar.endPeriod(); period++) {
            touched[count] = period;
            found[count] = attributeOf.applyAsInt(period);
            count += found[count] == NONE ? 0 : 1;
        }
        this.name = name;
        this.influence = influence;
        this.attributeNames = attributeNames;
        this.size = attributeNames.size();
        this.periods = Arrays.copyOf(touched, count);
        this.attributes = Arrays.copyOf(found, count);
        this.values = values;
        this.standsOut = influence.form == Influence.Form.EVENT
                || (influence.form == Influence.Form.YEARLY
                        && attributeNames.size() == calendar.axis().seasonLength()
                        && neighbours() == 0);
    }

    /** The term that {@link #saveOutline} wrote, on no calendar. */
    Term(StateReader outline) {
        name = outline.text();
        influence = outline.choice(Influence.class);
        standsOut = outline.flag();
        size = outline.whole();
        attributeNames = IntStream.range(0, size).mapToObj(i -> outline.text()).toList();
        periods = new int[0];
        attributes = new int[0];
        values = new double[0];
    }

    /** A factor for each attribute. */
    static Term of(
            String name,
            Influence influence,
            List<String> attributeNames,
            DemandCalendar calendar,
            IntUnaryOperator attributeOf) {
        return new Term(name, influence, attributeNames, calendar, attributeOf, new double[0]);
    }

    /** A coefficient on a value that each period of the calendar has. */
    static Term slope(String name, Influence influence, String label, DemandCalendar calendar, double[] values) {
        return new Term(name, influence, List.of(label), calendar, period -> 0, values);
    }

    int size() {
        return size;
    }

    /** Months and quarters are wide enough to stand alone. */
    int neighbours() {
        return influence == Influence.SEASON && size() <= Month.values().length ? 0 : influence.neighbours();
    }

    /** The place among {@link #periods} of the first that is not before this one. */
    int indexOf(int period) {
        int found = Arrays.binarySearch(periods, period);
        return found < 0 ? -found - 1 : found;
    }

    double[] neutralEffects() {
        double[] effects = new double[size()];
        Arrays.fill(effects, influence.neutral());
        return effects;
    }

    /** Multiplies the factors of a run of periods by the term's, under these effects. */
    void multiply(double[] factors, int firstPeriod, double[] effects) {
        int from = indexOf(firstPeriod);
        int until = indexOf(firstPeriod + factors.length);
        if (influence.isSlope()) {
            multiplyBySlope(factors, from, until, effects[0]);
        } else if (until - from == factors.length) {
            for (int t = 0; t < factors.length; t++) {
                factors[t] *= effects[attributes[from + t]];
            }
        } else {
            for (int i = from; i < until; i++) {
                factors[periods[i] - firstPeriod] *= effects[attributes[i]];
            }
        }
    }

    /** Values come in runs, and most are 0. */
    private void multiplyBySlope(double[] factors, int from, int until, double coefficient) {
        double value = 0;
        double factor = 1;
        for (int i = from; i < until; i++) {
            if (values[i] != value) {
                value = values[i];
                factor = Math.exp(Math.max(-LARGEST_LOG, Math.min(LARGEST_LOG, coefficient * value)));
            }
            factors[i - from] *= factor;
        }
    }

    /** Writes what is the same on every calendar. */
    void saveOutline(StateWriter out) {
        out.text(name).choice(influence).flag(standsOut).whole(size);
        attributeNames.forEach(out::text);
    }
}
