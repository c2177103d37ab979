package dev.almanac.application.inputs;

import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Store;
import dev.almanac.domain.series.SeriesKey;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One upload of a table.
 *
 * @param lastDecision the last that had been made when it was sent
 * @param columns those after the key columns
 * @param shapes which parts of a key its rows name, each as a key with {@link #NAMED} there and empty parts elsewhere
 * @param names of the drivers in it, in order
 */
public record InputVersion(
        InputKind kind,
        long revision,
        Instant receivedAt,
        long lastDecision,
        long rows,
        List<String> columns,
        List<SeriesKey> shapes,
        List<String> names) {
    static final String NAMED = "*";

    /** All that are kept, oldest first. */
    static List<InputVersion> kept(Store store, String dataset) {
        return store.blocks().list(new Shelves(dataset).inputTables(), Selection.ALL).stream()
                .map(block -> unpack(new Unpacker(block.bytes())))
                .sorted(Comparator.comparing(InputVersion::revision))
                .toList();
    }

    /** The latest of each kind that has been sent. */
    public static List<InputVersion> current(Store store, String dataset) {
        Map<InputKind, InputVersion> latest = new EnumMap<>(InputKind.class);
        kept(store, dataset).forEach(version -> latest.put(version.kind, version));
        return List.copyOf(latest.values());
    }

    /** The key with only those parts that the shape names. */
    static SeriesKey patternOf(SeriesKey key, SeriesKey shape) {
        return new SeriesKey(IntStream.range(0, key.values().size())
                .mapToObj(part ->
                        shape.values().get(part).isEmpty() ? "" : key.values().get(part))
                .toList());
    }

    SeriesKey key() {
        return SeriesKey.of(Long.toString(revision));
    }

    public Packer packInto(Packer out) {
        return out.text(kind.name())
                .count(revision)
                .count(receivedAt.toEpochMilli())
                .count(lastDecision)
                .count(rows)
                .list(columns, out::text)
                .list(shapes, out::key)
                .list(names, out::text);
    }

    public static InputVersion unpack(Unpacker in) {
        return new InputVersion(
                InputKind.valueOf(in.text()),
                in.count(),
                Instant.ofEpochMilli(in.count()),
                in.count(),
                in.count(),
                in.list(in::text),
                in.list(in::key),
                in.list(in::text));
    }
}
