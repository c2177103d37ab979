package dev.almanac.application.forecasting;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.input.BadInputException;
import org.jspecify.annotations.Nullable;

/** How far ahead forecasts go. */
public final class Horizons {
    /** Three years of days. The cost of a horizon's quantiles grows with its square. */
    public static final int LONGEST = 1100;

    private Horizons() {}

    /** The horizon given, or else four weeks of days, twelve weeks, or a year of months or quarters. */
    public static int orDefault(@Nullable Integer given, TimeAxis axis) {
        if (given != null) {
            return given;
        }
        return switch (axis.grain()) {
            case DAY -> 4 * axis.seasonLength();
            case WEEK, MONTH -> 12;
            case QUARTER -> 4;
        };
    }

    public static void requireValid(@Nullable Integer horizon) {
        if (horizon != null && (horizon < 1 || horizon > LONGEST)) {
            throw new BadInputException(
                    "The horizon cannot be " + horizon + ".", "Give a --horizon from 1 to " + LONGEST + " periods.");
        }
    }
}
