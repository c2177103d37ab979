package dev.almanac.domain.forecast.damped;

/** Which form of the model gives the spread around a forecast. Both have the same means. */
enum Intervals {
    STANDARD,
    RANDOM_COEFFICIENT
}
