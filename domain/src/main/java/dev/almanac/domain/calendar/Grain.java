package dev.almanac.domain.calendar;

import dev.almanac.domain.input.Spelling;

/** The length of a period. */
public enum Grain {
    DAY,
    WEEK,
    MONTH,
    QUARTER;

    public static Grain parse(String word) {
        return Spelling.constantFor(word, Grain.class, "a period");
    }

    /** A number of periods in words: "1 week", "60 weeks". */
    public String count(long periods) {
        return periods + " " + this + (periods == 1 ? "" : "s");
    }

    @Override
    public String toString() {
        return Spelling.wordFor(this);
    }
}
