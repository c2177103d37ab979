package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.TimeAxis;

/** The constants that depend on the length of a period. Half-lives are in periods unless named otherwise. */
enum Pace {
    DAILY(14, 2, 365, 2, 1, 4, 3, 14, 42),
    WEEKLY(3, 0.5, 52, 2, 1, 1, 1, 4, 13),
    MONTHLY(3, 0.3, 24, 10, 4, 1, 1, 5, 15),
    QUARTERLY(3, 0.3, 10, 10, 4, 1, 1, 3, 6);

    /** Leads are near, middling or far. What is learnt for the middle of each band is interpolated between them. */
    static final int BANDS = 3;

    /** Of the level that factors are measured against: slow enough to leave a promotion's week standing out. */
    final double localHalfLife;

    /** The smoothers run from nearly the last value to a year's mean or more. */
    final double fastestHalfLife;

    final double slowestHalfLife;

    /** How long errors count towards the smoothers' weights. Months are few, so they must count for longer. */
    final double weightHalfLifeYears;

    /** How long they count towards the size of errors to come, which changes sooner. */
    final double errorHalfLifeYears;

    /** Periods between the origins of a replay. Neighbouring days tell much the same; four meets every weekday. */
    final int stride;

    private final int[] bandEnds;

    Pace(
            double localHalfLife,
            double fastestHalfLife,
            double slowestHalfLife,
            double weightHalfLifeYears,
            double errorHalfLifeYears,
            int stride,
            int near,
            int middling,
            int far) {
        this.localHalfLife = localHalfLife;
        this.fastestHalfLife = fastestHalfLife;
        this.slowestHalfLife = slowestHalfLife;
        this.weightHalfLifeYears = weightHalfLifeYears;
        this.errorHalfLifeYears = errorHalfLifeYears;
        this.stride = stride;
        this.bandEnds = new int[] {near, middling, far};
    }

    static Pace of(TimeAxis axis) {
        return switch (axis.grain()) {
            case DAY -> DAILY;
            case WEEK -> WEEKLY;
            case MONTH -> MONTHLY;
            case QUARTER -> QUARTERLY;
        };
    }

    static double periodsPerYear(TimeAxis axis) {
        double weeks = 365.25 / 7;
        return switch (axis.grain()) {
            case DAY -> weeks * axis.seasonLength();
            case WEEK -> weeks;
            case MONTH, QUARTER -> axis.seasonLength();
        };
    }

    /** What is left after one period of something with this half-life. */
    static double fading(double halfLife) {
        return Math.pow(0.5, 1 / halfLife);
    }

    /** The first step of a band; the first period forecast is step 0. */
    int bandStart(int band) {
        return band == 0 ? 0 : bandEnds[band - 1];
    }

    int bandEnd(int band) {
        return bandEnds[band];
    }

    /** The lead in the middle of a band; the first period forecast has lead 1. */
    double middleLead(int band) {
        return (bandStart(band) + bandEnd(band) + 1) / 2.0;
    }

    /** Where a lead lies among the bands' middles, on a logarithmic scale: from 0 at the first, past 2 after the last. */
    double placeOf(double lead) {
        int band = lead < middleLead(1) ? 0 : 1;
        return Math.max(
                0, band + Math.log(lead / middleLead(band)) / Math.log(middleLead(band + 1) / middleLead(band)));
    }
}
