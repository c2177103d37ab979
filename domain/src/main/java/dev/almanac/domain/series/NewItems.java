package dev.almanac.domain.series;

import dev.almanac.domain.input.BadInputException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds to a panel the series that have no demand yet, but whose attributes say how they start. */
public final class NewItems {
    /** One row can stand for every location, so a short table can ask for very many. */
    private static final int MOST = 1_000_000;

    private final DemandPanel panel;
    private final int itemPart;
    private final Map<String, List<SeriesKey>> soldByItem;
    private final List<SeriesKey> places;

    private NewItems(DemandPanel panel) {
        this.panel = panel;
        itemPart = DemandPanel.itemPartOf(panel.keyColumns());
        soldByItem = panel.series().stream()
                .filter(series -> !series.history().isEmpty())
                .map(Series::key)
                .collect(Collectors.groupingBy(key -> key.values().get(itemPart)));
        places = panel.series().stream()
                .map(series -> panel.withItem(series.key(), ""))
                .distinct()
                .toList();
    }

    /**
     * The panel with an empty history for each such series. A pattern that names an item and leaves other parts open
     * adds it wherever the item that it is like is sold, or else everywhere.
     */
    public static DemandPanel addedTo(DemandPanel panel, KeyPatterns<Attributes> attributes) {
        if (panel.keyColumns().isEmpty()
                || attributes.byPattern().values().stream()
                        .flatMap(List::stream)
                        .noneMatch(Attributes::saysHowToStart)) {
            return panel;
        }
        NewItems items = new NewItems(panel);
        Set<SeriesKey> added = new HashSet<>();
        attributes.byPattern().forEach((pattern, rows) -> rows.stream()
                .filter(Attributes::saysHowToStart)
                .flatMap(row -> items.keysOf(pattern, row.like()))
                .filter(key -> panel.find(key).isEmpty())
                .forEach(key -> {
                    if (added.add(key) && added.size() > MOST) {
                        throw new BadInputException(
                                "The attributes add more than a million new series.",
                                "Give like and start_level to new items only, and say where they are sold.");
                    }
                }));
        DemandHistory none = DemandHistory.of(panel.endPeriod());
        return new DemandPanel(
                panel.keyColumns(),
                panel.axis(),
                panel.firstPeriod(),
                panel.nextDay(),
                Stream.concat(panel.series().stream(), added.stream().map(key -> new Series(key, none)))
                        .toList());
    }

    private Stream<SeriesKey> keysOf(SeriesKey pattern, @Nullable String like) {
        String item = pattern.values().get(itemPart);
        if (item.isEmpty()) {
            return Stream.empty();
        }
        if (!pattern.values().contains("")) {
            return Stream.of(pattern);
        }
        return (like == null ? places : soldByItem.getOrDefault(like, places))
                .stream().map(place -> panel.withItem(place, item)).filter(key -> matches(pattern, key));
    }

    private static boolean matches(SeriesKey pattern, SeriesKey key) {
        return IntStream.range(0, key.values().size())
                .allMatch(part -> pattern.values().get(part).isEmpty()
                        || pattern.values().get(part).equals(key.values().get(part)));
    }
}
