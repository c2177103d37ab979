package dev.almanac.domain.forecast.dtmc;

/** The baseline S and the trend T, while a pass moves them. Neither holds any calendar effect. */
final class Level {
    double baseline;
    double trend;

    Level(double baseline, double trend) {
        this.baseline = baseline;
        this.trend = trend;
    }

    /** S + φT, the level expected of the next period, kept from going below zero. */
    double expected(double phi) {
        return Math.max(0, baseline + phi * trend);
    }

    /** Passes a period that teaches the level nothing. */
    void drift(double phi) {
        baseline = expected(phi);
        trend *= phi;
    }

    /** Turns round in time. The period that was seen last comes again first, so it is expected at the same level. */
    void turn(double phi) {
        baseline += phi * trend;
        trend = -trend;
    }
}
