package dev.almanac.adapters.rest.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The column that a list is sorted by. Names start from A, amounts from the greatest, and a second click turns it round. */
record Sorting(Link here, String column, boolean reversed) {
    static final String NAME = "name";

    /** So that an amount is worked out once, and not at each comparison. */
    private record Measured<T>(T row, double amount) {}

    static Sorting of(Visit visit) {
        return new Sorting(visit.here(), visit.read("sort", Function.identity()).orElse(NAME), visit.has("reverse"));
    }

    /** The rows must come in the order of their names. A column that the list lacks leaves them so. */
    <T> List<T> apply(List<T> rows, Map<String, ToDoubleFunction<T>> amounts) {
        ToDoubleFunction<T> amount = amounts.get(column);
        List<T> sorted = new ArrayList<>(
                amount == null
                        ? rows
                        : rows.stream()
                                .map(row -> new Measured<>(row, amount.applyAsDouble(row)))
                                .sorted((one, other) -> Double.compare(other.amount(), one.amount()))
                                .map(Measured::row)
                                .toList());
        if (reversed) {
            Collections.reverse(sorted);
        }
        return sorted;
    }

    public Link by(String other) {
        Link link = here.with("sort", other).without("reverse");
        return other.equals(column) && !reversed ? link.with("reverse", "yes") : link;
    }

    /** As {@code aria-sort} names it. */
    public String direction(String other) {
        return !other.equals(column) ? "none" : column.equals(NAME) == reversed ? "descending" : "ascending";
    }
}
