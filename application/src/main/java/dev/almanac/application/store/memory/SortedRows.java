package dev.almanac.application.store.memory;

import dev.almanac.application.store.Selection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Rows in groups, such as those of one run, and in order within each group. */
final class SortedRows<G, K extends Comparable<K>, V> {
    private final Journal journal;
    private final Function<G, String> datasetOf;
    private final Function<V, K> keyOf;
    private final Map<G, NavigableMap<K, V>> groups = new HashMap<>();

    SortedRows(Journal journal, Function<G, String> datasetOf, Function<V, K> keyOf) {
        this.journal = journal;
        this.datasetOf = datasetOf;
        this.keyOf = keyOf;
    }

    Optional<V> find(G group, K key) {
        return read(group, rows -> Optional.ofNullable(rows.get(key)));
    }

    /** The reader must not keep the map. */
    <T> T read(G group, Function<NavigableMap<K, V>, T> reader) {
        return journal.atomically(() -> reader.apply(groups.getOrDefault(group, Collections.emptyNavigableMap())));
    }

    void put(List<V> rows, Function<V, G> groupOf) {
        journal.atomically(() -> {
            rows.forEach(row -> journal.set(
                    groups.computeIfAbsent(groupOf.apply(row), unused -> new TreeMap<>()), keyOf.apply(row), row));
            return rows;
        });
    }

    void remove(G group, Predicate<V> which) {
        read(group, rows -> {
            rows.values().stream().filter(which).toList().forEach(row -> journal.set(rows, keyOf.apply(row), null));
            return group;
        });
    }

    /** Those that have rows. */
    List<G> groupsOf(String dataset) {
        return journal.atomically(() -> groups.entrySet().stream()
                .filter(group -> !group.getValue().isEmpty()
                        && datasetOf.apply(group.getKey()).equals(dataset))
                .map(Map.Entry::getKey)
                .toList());
    }

    void delete(String dataset) {
        groupsOf(dataset).forEach(group -> remove(group, row -> true));
    }

    static <V> List<V> page(Stream<V> rows, Selection selection) {
        return rows.skip(selection.skip()).limit(selection.limit()).toList();
    }
}
