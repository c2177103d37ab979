package dev.almanac.adapters.rest.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The column that a list is sorted by. Names start from A, amounts from the greatest, and a second click turns it round. */
record Sorting(Link here, String column, boolean reversed) {
    static final String NAME = "name";

    static Sorting of(Visit visit) {
        return new Sorting(visit.here(), visit.read("sort", Function.identity()).orElse(NAME), visit.has("reverse"));
    }

    /** The rows must come in the order of their names. A column that the list lacks leaves them so. */
    <T> List<T> apply(List<T> rows, Map<String, ToDoubleFunction<T>> amounts) {
        List<T> sorted = new ArrayList<>(rows);
        ToDoubleFunction<T> amount = amounts.get(column);
        if (amount != null) {
            sorted.sort(Comparator.comparingDouble(amount).reversed());
        }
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
