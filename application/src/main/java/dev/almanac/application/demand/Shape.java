package dev.almanac.application.demand;

/** How a table lays out demand. */
public enum Shape {
    LONG("a row for each date and series"),
    TRANSACTIONS("a row for each line of a sale"),
    COLUMN_PER_PERIOD("a column for each period"),
    COLUMN_PER_ITEM("a column for each item");

    private final String words;

    Shape(String words) {
        this.words = words;
    }

    @Override
    public String toString() {
        return words;
    }
}
