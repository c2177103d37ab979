package dev.almanac.application.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Matches the key columns of two tables, which may name them differently: {@code SKU} and {@code Artikel}. */
public final class KeyNames {
    private KeyNames() {}

    /** The place of the key with this name, or else of one under another name for the same thing. */
    public static OptionalInt find(String name, List<String> keys, ReadOptions options) {
        Optional<Meaning> meaning = options.meaningOf(name).filter(Meaning::isItemOrLocation);
        return Stream.<Predicate<String>>of(
                        name::equals,
                        key -> Meaning.isSameName(key, name),
                        key -> meaning.isPresent() && meaning.equals(options.meaningOf(key)))
                .flatMapToInt(same -> IntStream.range(0, keys.size()).filter(key -> same.test(keys.get(key))))
                .findFirst();
    }

    /** For each wanted key, its place among the others; empty unless they match one to one. */
    public static Optional<int[]> order(List<String> wanted, List<String> keys, ReadOptions options) {
        int[] order = wanted.stream()
                .flatMapToInt(name -> find(name, keys, options).stream())
                .toArray();
        return keys.size() == wanted.size() && IntStream.of(order).distinct().count() == wanted.size()
                ? Optional.of(order)
                : Optional.empty();
    }
}
