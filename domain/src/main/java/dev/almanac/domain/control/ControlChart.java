package dev.almanac.domain.control;

import dev.almanac.domain.input.BadInputException;

/**
 * A kind of tracking signal with its limits, in the signal's own units. An alarm starts past the upper limit and ends
 * inside the lower one; both hold for either sign.
 *
 * @param lambda the weight of the newest error in the smoothed one
 */
public record ControlChart(Kind kind, double lambda, double upperLimit, double lowerLimit) {
    /** What the signal is. */
    public enum Kind {
        /** The smoothed error over the errors' standard deviation. */
        EWMA,
        /** The last error over the errors' standard deviation. */
        SHEWHART,
        /** The smoothed error over the smoothed absolute error. */
        TRIGG,
        /** No alarms. */
        NONE
    }

    /** A chart whose limits are so many of its signal's standard deviations. Shewhart's has no use for lambda. */
    public static ControlChart withSigmas(Kind kind, double lambda, double upper, double lower) {
        if (lower > upper) {
            throw new BadInputException(
                    "The chart's lower limit, " + lower + ", is above its upper limit, " + upper + ".",
                    "Make lower-limit at most upper-limit.");
        }
        double sigma = Math.sqrt(lambda / (2 - lambda));
        return switch (kind) {
            case EWMA -> new ControlChart(kind, lambda, upper * sigma, lower * sigma);
            case SHEWHART -> new ControlChart(kind, 1, upper, lower);
            case TRIGG -> new ControlChart(kind, lambda, TriggLimits.at(lambda, upper), TriggLimits.at(lambda, lower));
            case NONE -> new ControlChart(kind, lambda, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        };
    }
}
