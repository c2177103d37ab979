package dev.almanac.domain.forecast.damped;

/** How a seasonal index acts on the level. Without a season there is a single additive index, which stays zero. */
enum Season {
    NONE,
    ADDITIVE,
    MULTIPLICATIVE;

    /** Demand is divided by a multiplicative index, so none may come nearer to zero than this. */
    static final double LEAST_FACTOR = 0.01;

    double apply(double level, double index) {
        return this == MULTIPLICATIVE ? level * index : level + index;
    }

    double remove(double demand, double index) {
        return this == MULTIPLICATIVE ? demand / index : demand - index;
    }

    /** By how much demand moves when the level moves by one. */
    double factor(double index) {
        return this == MULTIPLICATIVE ? index : 1;
    }
}
