package dev.almanac.domain.forecast;

/** A safety rule raised the mean of a period {@code from} what the method expected {@code to} the rule's floor. */
public record Lift(String rule, int period, double from, double to) {
    public Lift {
        if (!(to > from && Double.isFinite(to))) {
            throw new IllegalArgumentException(rule + " cannot lift a forecast from " + from + " to " + to);
        }
    }
}
