package dev.almanac.domain.forecast.dtmc;

import dev.almanac.domain.forecast.ModelSummary;

/** How an error is shared out between the level and the calendar, with the constants for that. */
sealed interface UpdateRule permits SmoothingRule, GradientRule {
    /** The damping of the trend. */
    double phi();

    /**
     * Moves the level, and gives the step for each active calendar coefficient.
     *
     * @param error the one-step error over the calendar factor, e/I
     * @param active how many calendar attributes are active
     * @param lessons how many periods the rule has learnt from before
     */
    double learn(Level level, double error, int active, int lessons);

    /** The share of an error that the baseline takes. */
    double baselineGain(int active, int lessons);

    /** The share of an error that the trend takes. */
    double trendGain();

    /** The point of the search that gives this rule. */
    double[] searched();

    ModelSummary summary();
}
