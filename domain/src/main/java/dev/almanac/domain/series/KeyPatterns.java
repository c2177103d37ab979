package dev.almanac.domain.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Things that hold for the series whose keys match a pattern. An empty part of a pattern matches any value. */
public final class KeyPatterns<T> {

    private final Map<SeriesKey, List<T>> byPattern;

    /** Which parts the patterns name, with the most general shape first. Of two as general, the earlier part wins. */
    private final List<BitSet> shapes;

    public KeyPatterns(Map<SeriesKey, List<T>> byPattern) {
        // Keys such as A17 / L3 hash close together, which Map.copyOf takes badly.
        this.byPattern = Collections.unmodifiableMap(new HashMap<>(byPattern));
        this.shapes = byPattern.keySet().stream()
                .map(KeyPatterns::shapeOf)
                .distinct()
                .sorted(Comparator.comparingInt(BitSet::cardinality)
                        .thenComparing(BitSet::toString, Comparator.reverseOrder()))
                .toList();
    }

    public static <T> KeyPatterns<T> none() {
        return new KeyPatterns<>(Map.of());
    }

    /** A pattern as a message shows it: "A17 / all". */
    public static String describe(SeriesKey pattern) {
        return new SeriesKey(pattern.values().stream()
                        .map(part -> part.isEmpty() ? "all" : part)
                        .toList())
                .toString();
    }

    public boolean isEmpty() {
        return byPattern.isEmpty();
    }

    public Map<SeriesKey, List<T>> byPattern() {
        return byPattern;
    }

    /** All that holds for the key, from the most general pattern to the most particular. */
    public List<T> matching(SeriesKey key) {
        List<T> found = new ArrayList<>();
        for (BitSet shape : shapes) {
            found.addAll(byPattern.getOrDefault(patternOf(key, shape), List.of()));
        }
        return List.copyOf(found);
    }

    /** The patterns that match none of the keys, in order. */
    public List<SeriesKey> unmatchedBy(Stream<SeriesKey> keys) {
        Set<SeriesKey> unmatched = new HashSet<>(byPattern.keySet());
        keys.takeWhile(key -> !unmatched.isEmpty())
                .flatMap(key -> shapes.stream().map(shape -> patternOf(key, shape)))
                .forEach(unmatched::remove);
        return unmatched.stream().sorted().toList();
    }

    private static SeriesKey patternOf(SeriesKey key, BitSet shape) {
        String[] parts = new String[key.values().size()];
        Arrays.setAll(parts, part -> shape.get(part) ? key.values().get(part) : "");
        return SeriesKey.of(parts);
    }

    private static BitSet shapeOf(SeriesKey pattern) {
        BitSet named = new BitSet();
        for (int part = 0; part < pattern.values().size(); part++) {
            named.set(part, !pattern.values().get(part).isEmpty());
        }
        return named;
    }
}
