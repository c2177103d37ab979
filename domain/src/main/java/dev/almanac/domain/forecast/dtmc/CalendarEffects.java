package dev.almanac.domain.forecast.dtmc;

import dev.almanac.domain.calendar.AttributeClass;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.EventAttribute;
import dev.almanac.domain.calendar.EventScheme;
import dev.almanac.domain.calendar.EventTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The coefficients a_j of one series, while a pass moves them. A factor is exp of the sum of the active ones. */
final class CalendarEffects {
    /** The coefficient of a weekday without demand. Its factor is zero, and its class sums to zero without it. */
    static final double CLOSED = Double.NEGATIVE_INFINITY;

    /** No event scales demand by more than a thousand either way, however small the baseline that it was seen on. */
    private static final double LARGEST_EVENT = Math.log(1000);

    /** The coefficients as a model keeps them. Events go by name, so they hold on a calendar of other years. */
    record Coefficients(Map<AttributeClass, List<Double>> byClass, Map<EventAttribute, Double> byEvent) {
        static final Coefficients NONE = new Coefficients(Map.of(), Map.of());

        /** The factor of one period, without the cost of setting up a pass. */
        double factor(int period, DemandCalendar calendar, EventScheme scheme) {
            double sum = 0;
            for (var kind : byClass.entrySet()) {
                sum += kind.getValue().get(calendar.attribute(kind.getKey(), period));
            }
            EventTable events = calendar.eventTable(scheme);
            for (int n = 0; n < events.countIn(period); n++) {
                sum += byEvent.getOrDefault(events.attributes().get(events.attributeIn(period, n)), 0.0);
            }
            return Math.exp(sum);
        }
    }

    private final DemandCalendar calendar;
    private final AttributeClass[] classes;
    private final double[][] byClass;
    private final EventTable events;
    private final double[] byEvent;
    private final Map<EventAttribute, Double> earlierEvents;

    CalendarEffects(DtmcOptions options, DemandCalendar calendar, Coefficients start) {
        this.calendar = calendar;
        classes = options.classesOn(calendar.axis()).toArray(AttributeClass[]::new);
        byClass = new double[classes.length][];
        for (int c = 0; c < classes.length; c++) {
            List<Double> known = start.byClass().get(classes[c]);
            byClass[c] = known == null
                    ? new double[classes[c].attributes(calendar.axis()).size()]
                    : known.stream().mapToDouble(Double::doubleValue).toArray();
        }
        events = calendar.eventTable(options.eventScheme());
        earlierEvents = start.byEvent();
        byEvent = events.attributes().stream()
                .mapToDouble(attribute -> earlierEvents.getOrDefault(attribute, 0.0))
                .toArray();
    }

    /** The calendar factor I of the period. */
    double factor(int period) {
        return Math.exp(sumOfClasses(period) + sumOfEvents(period));
    }

    /** What the period's factor would be without its events. */
    double ordinaryFactor(int period) {
        return Math.exp(sumOfClasses(period));
    }

    boolean isClosed(int period) {
        return sumOfClasses(period) == CLOSED;
    }

    int classCount() {
        return classes.length;
    }

    int eventsIn(int period) {
        return events.countIn(period);
    }

    /** Moves every active coefficient by the step, then shifts each class back to a sum of zero. */
    void moveAll(int period, double step) {
        for (int c = 0; c < classes.length; c++) {
            byClass[c][calendar.attribute(classes[c], period)] += step;
            centre(byClass[c]);
        }
        moveEvents(period, step);
    }

    void moveEvents(int period, double step) {
        for (int n = 0; n < events.countIn(period); n++) {
            int event = events.attributeIn(period, n);
            byEvent[event] = Math.max(-LARGEST_EVENT, Math.min(LARGEST_EVENT, byEvent[event] + step));
        }
    }

    /** Gives a closed period's weekday this factor. Returns what the level must be scaled by to keep the other days. */
    double reopen(int period, double factor) {
        double[] weekdays = byClass[List.of(classes).indexOf(AttributeClass.DAY)];
        weekdays[calendar.attribute(AttributeClass.DAY, period)] = Math.log(factor);
        return Math.exp(centre(weekdays));
    }

    Coefficients coefficients() {
        Map<AttributeClass, List<Double>> ofClasses = new EnumMap<>(AttributeClass.class);
        for (int c = 0; c < classes.length; c++) {
            ofClasses.put(classes[c], Arrays.stream(byClass[c]).boxed().toList());
        }
        Map<EventAttribute, Double> ofEvents = new LinkedHashMap<>(earlierEvents);
        for (int event = 0; event < byEvent.length; event++) {
            EventAttribute attribute = events.attributes().get(event);
            if (byEvent[event] != 0 || ofEvents.containsKey(attribute)) {
                ofEvents.put(attribute, byEvent[event]);
            }
        }
        return new Coefficients(Collections.unmodifiableMap(ofClasses), Collections.unmodifiableMap(ofEvents));
    }

    private double sumOfClasses(int period) {
        double sum = 0;
        for (int c = 0; c < classes.length; c++) {
            sum += byClass[c][calendar.attribute(classes[c], period)];
        }
        return sum;
    }

    private double sumOfEvents(int period) {
        double sum = 0;
        for (int n = 0; n < events.countIn(period); n++) {
            sum += byEvent[events.attributeIn(period, n)];
        }
        return sum;
    }

    /** Takes their mean from the coefficients, and returns it. */
    private static double centre(double[] coefficients) {
        double sum = 0;
        int open = 0;
        for (double coefficient : coefficients) {
            if (coefficient != CLOSED) {
                sum += coefficient;
                open++;
            }
        }
        double mean = sum / open;
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] -= mean;
        }
        return mean;
    }
}
