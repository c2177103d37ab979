package dev.almanac.domain.forecast.auto;

/**
 * The kinds of thing that move demand. Each has a typical size, which is only where learning starts: the data says how
 * much series really differ in it.
 */
enum Influence {
    WEEKDAY(Form.CYCLE, 0.2, 1),
    DAY_OF_MONTH(Form.CYCLE, 0.03, 1),
    /** On a weekly axis, where each week covers several parts. */
    PART_OF_MONTH(Form.CYCLE, 0.02, 1),
    MONTH_EDGE(Form.CYCLE, 0.03, 1),
    /** The slow course of the year. Seen once, it may as well have been a change of level. */
    SEASON(Form.YEARLY, 0.1, 0.5),
    WEEK_OF_YEAR(Form.YEARLY, 0.04, 0.5),
    /** What all holidays have in common, which serves for one that was never seen. */
    KIND_OF_HOLIDAY(Form.EVENT, 0.5, 1),
    HOLIDAY(Form.EVENT, 0.2, 1),
    NEAR_ANY_HOLIDAY(Form.EVENT, 0.05, 1),
    NEAR_HOLIDAY(Form.EVENT, 0.05, 0.7),
    /** The days that move with Easter, from Carnival to Corpus Christi, which are holidays in some regions only. */
    EASTER(Form.EVENT, 0.02, 0.5),
    YEAR_END(Form.EVENT, 0.15, 1),
    /** Any day may be a local feast or fair. With hundreds to choose from, one that stood out once is mostly chance. */
    UNNAMED_DAY(Form.EVENT, 0.02, 0.1),
    PRICE(Form.SLOPE, 1, 1),
    DRIVER(Form.SLOPE, 0.5, 1),
    /** How a driver's lift differs by weekday, at its start, and just after its end. */
    DRIVER_DETAIL(Form.CYCLE, 0.05, 1);

    enum Form {
        /** A factor for attributes that come round many times a year. */
        CYCLE,
        /** A factor for each stretch of the year. */
        YEARLY,
        /** A factor for single periods that come once a year. */
        EVENT,
        /** One coefficient on a value: the factor is exp(coefficient × value). */
        SLOPE
    }

    final Form form;

    /** The standard deviation of its factors around 1, or of its coefficient. */
    final double typicalSize;

    /** The share of an effect to expect again after seeing it in one year only. */
    final double trustInOneYear;

    Influence(Form form, double typicalSize, double trustInOneYear) {
        this.form = form;
        this.typicalSize = typicalSize;
        this.trustInOneYear = trustInOneYear;
    }

    boolean isSlope() {
        return form == Form.SLOPE;
    }

    boolean isYearly() {
        return form == Form.YEARLY || form == Form.EVENT;
    }

    /** Whether every period has one of its attributes, so that only their ratios to each other mean anything. */
    boolean coversAll() {
        return this == WEEKDAY || this == DAY_OF_MONTH || this == PART_OF_MONTH || form == Form.YEARLY;
    }

    /** What changes nothing: a factor of 1, or a coefficient of 0. */
    double neutral() {
        return isSlope() ? 0 : 1;
    }

    /** Weekday habits drift within months. What comes once a year has too few sightings to forget any soon. */
    double halfLifeYears() {
        return this == WEEKDAY ? 0.7 : isYearly() ? 8 : 2;
    }

    /** How many attributes to each side share their evidence, on axes of days or weeks. */
    int neighbours() {
        return this == SEASON ? 2 : this == PART_OF_MONTH || this == DAY_OF_MONTH ? 1 : 0;
    }
}
