package dev.almanac.application.browsing;

import dev.almanac.application.inputs.Snapshot;
import dev.almanac.application.store.Alert;
import dev.almanac.application.store.Run;
import dev.almanac.domain.series.Attributes;
import dev.almanac.domain.series.SeriesKey;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A run's results in brief, with what has been decided since.
 *
 * @param lastDecision the number of the last that it holds
 * @param lines in key order
 * @param general the alerts that are about a location or the whole data set
 */
public record Digest(Run run, Snapshot snapshot, long lastDecision, List<SeriesLine> lines, List<Alert> general) {

    /** The key columns, then the groupings. */
    public List<String> columns() {
        Set<String> groupings = new TreeSet<>();
        lines.forEach(line -> groupings.addAll(line.attributes().groupings().keySet()));
        return Stream.concat(snapshot.layout().keyColumns().stream(), groupings.stream())
                .toList();
    }

    /** Gives a line's value in a key column or grouping, which is empty if it has none. */
    public Function<SeriesLine, String> valueIn(String column) {
        int part = snapshot.layout().keyColumns().indexOf(column);
        return line -> part >= 0
                ? line.key().values().get(part)
                : line.attributes().groupings().getOrDefault(column, "");
    }

    public Optional<SeriesLine> find(SeriesKey key) {
        int place = placeOf(key);
        return place < 0 ? Optional.empty() : Optional.of(lines.get(place));
    }

    /** The lines that mention every word of the text. */
    public Stream<SeriesLine> search(String text) {
        Stream<SeriesLine> found = lines.stream();
        for (String word : Normalizer.normalize(text, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .split("\\s+")) {
            found = word.isEmpty() ? found : found.filter(line -> line.mentions(word));
        }
        return found;
    }

    /** The alerts of single series, the dearest first. */
    public List<Alert> rankedAlerts() {
        List<Alert> alerts = new ArrayList<>();
        lines.forEach(line -> alerts.addAll(line.alerts()));
        alerts.sort(Comparator.comparingDouble(Alert::cost).reversed());
        return alerts;
    }

    /** With these lines in place of those of the same keys. */
    Digest after(long decision, List<SeriesLine> changed) {
        List<SeriesLine> all = new ArrayList<>(lines);
        changed.forEach(line -> all.set(placeOf(line.key()), line));
        return new Digest(run, snapshot, decision, Collections.unmodifiableList(all), general);
    }

    private int placeOf(SeriesKey key) {
        return Collections.binarySearch(
                lines,
                new SeriesLine(key, Attributes.NONE, "", 0, null, List.of()),
                Comparator.comparing(SeriesLine::key));
    }
}
