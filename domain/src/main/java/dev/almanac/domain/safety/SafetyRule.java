package dev.almanac.domain.safety;

import java.util.OptionalDouble;

/** A business rule that sets a floor under the coming weeks. It must be immutable, since all threads share it. */
public interface SafetyRule {
    /** What a forecast shows when this rule has lifted it. */
    String name();

    /** How many recent weeks the rule needs to see. */
    int weeksRead();

    /**
     * The least demand to expect in each coming week, or nothing if the rule does not apply.
     *
     * @param weeklyTotals exactly {@link #weeksRead()} totals, the latest last; NaN for a week that is unknown or lies
     *     before the first sale
     */
    OptionalDouble floor(double[] weeklyTotals);
}
