package dev.almanac.domain.series;

import dev.almanac.domain.input.BadInputException;
import java.util.List;

/** The values of the key columns that name a series. They are text: {@code 007} is not {@code 7}. */
public record SeriesKey(List<String> values) implements Comparable<SeriesKey> {
    public SeriesKey {
        values = List.copyOf(values);
    }

    public static SeriesKey of(String... values) {
        return new SeriesKey(List.of(values));
    }

    @Override
    public int compareTo(SeriesKey other) {
        for (int i = 0; i < Math.min(values.size(), other.values.size()); i++) {
            int order = values.get(i).compareTo(other.values.get(i));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(values.size(), other.values.size());
    }

    /** The key as a message shows it: "A17 / Perth". */
    @Override
    public String toString() {
        return values.isEmpty() ? "the series" : BadInputException.printable(String.join(" / ", values));
    }
}
