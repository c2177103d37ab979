package dev.almanac.application.table;

import dev.almanac.domain.input.Spelling;

/** The order of day, month and year in a date such as {@code 01/02/03}. */
public enum DateOrder {
    DMY("day first"),
    MDY("month first"),
    YMD("year first");

    private final String words;

    DateOrder(String words) {
        this.words = words;
    }

    public static DateOrder parse(String word) {
        return Spelling.constantFor(word, DateOrder.class, "an order of day, month and year");
    }

    @Override
    public String toString() {
        return words;
    }
}
