package dev.almanac.application.store;

import dev.almanac.domain.series.SeriesKey;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Some of the series, in key order.
 *
 * @param after leaves out the keys up to and including this one
 * @param through leaves out the keys beyond this one
 * @param pattern keeps the keys that have its parts; an empty part matches any value
 * @param skip how many of the rows that remain to pass over
 * @param limit the most rows to give
 */
public record Selection(
        @Nullable SeriesKey after,
        @Nullable SeriesKey through,
        @Nullable SeriesKey pattern,
        int skip,
        int limit) {
    public static final Selection ALL = new Selection(null, null, null, 0, Integer.MAX_VALUE);

    /** Few enough rows to hold in memory, and enough to outweigh the cost of asking. */
    public static final int CHUNK = 1000;

    public static Selection between(@Nullable SeriesKey after, @Nullable SeriesKey through) {
        return new Selection(after, through, null, 0, Integer.MAX_VALUE);
    }

    public static Selection matching(@Nullable SeriesKey pattern) {
        return new Selection(null, null, pattern, 0, Integer.MAX_VALUE);
    }

    public Selection page(int skip, int limit) {
        return new Selection(after, through, pattern, skip, limit);
    }

    /** Whether a key lies in the range and matches the pattern. */
    public boolean holds(SeriesKey key) {
        SeriesKey wanted = pattern;
        return (after == null || key.compareTo(after) > 0)
                && (through == null || key.compareTo(through) <= 0)
                && (wanted == null
                        || (wanted.values().size() == key.values().size()
                                && IntStream.range(0, key.values().size())
                                        .allMatch(part ->
                                                wanted.values().get(part).isEmpty()
                                                        || wanted.values()
                                                                .get(part)
                                                                .equals(key.values()
                                                                        .get(part)))));
    }

    public static <T> Stream<List<T>> chunksOf(List<T> items) {
        return Stream.iterate(0, from -> from < items.size(), from -> from + CHUNK)
                .map(from -> items.subList(from, Math.min(items.size(), from + CHUNK)));
    }

    /** Hands over numbered rows, by asking for a chunk after the last number until there is none. */
    public static <T> void afterNumber(
            long number, LongFunction<List<T>> query, ToLongFunction<T> numberOf, Consumer<List<T>> taker) {
        Stream.iterate(
                        query.apply(number),
                        chunk -> !chunk.isEmpty(),
                        chunk -> query.apply(numberOf.applyAsLong(chunk.get(chunk.size() - 1))))
                .forEach(taker);
    }

    /** As {@link #inChunks}, for rows in any order. They must keep their places while they are read. */
    public <T> void inPages(Function<Selection, List<T>> query, Consumer<List<T>> taker) {
        int most = 10 * CHUNK;
        for (long done = 0; done < limit; done += most) {
            List<T> page = query.apply(page(Math.toIntExact(skip + done), (int) Math.min(most, limit - done)));
            if (!page.isEmpty()) {
                taker.accept(page);
            }
            if (page.size() < most) {
                return;
            }
        }
    }

    /** Hands over the selected rows, of which there is one for each key, without ever holding more than a chunk. */
    public <T> void inChunks(
            Function<Selection, List<T>> query, Function<T, SeriesKey> keyOf, Consumer<List<T>> taker) {
        Selection next = page(skip, Math.min(CHUNK, limit));
        for (int left = limit; left > 0; ) {
            List<T> chunk = query.apply(next);
            if (!chunk.isEmpty()) {
                taker.accept(chunk);
            }
            if (chunk.size() < next.limit) {
                return;
            }
            left -= chunk.size();
            next = new Selection(keyOf.apply(chunk.get(chunk.size() - 1)), through, pattern, 0, Math.min(CHUNK, left));
        }
    }
}
