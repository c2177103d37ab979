package dev.almanac.domain.safety;

/** The least demand that a rule allows in each of the weeks that are lifted. */
public record Floor(String rule, double perWeek) {}
