package dev.almanac.domain.series;

import dev.almanac.domain.calendar.Region;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a series beside its demand.
 *
 * @param groupings such as its category, by the name of the grouping
 * @param calendar whose holidays it keeps, if not those of all series
 * @param like the item that it takes after while it is new
 * @param startLevel its demand in an ordinary period, for as long as it has none of its own
 */
public record Attributes(
        Map<String, String> groupings,
        @Nullable Region calendar,
        @Nullable String like,
        @Nullable Double startLevel,
        @Nullable String description) {

    public static final Attributes NONE = new Attributes(Map.of(), null, null, null, null);

    public Attributes {
        groupings = Collections.unmodifiableMap(new TreeMap<>(groupings));
    }

    public boolean saysHowToStart() {
        return like != null || startLevel != null;
    }

    /** These attributes, but for those that the more particular ones give. */
    public Attributes overriddenBy(Attributes particular) {
        Map<String, String> both = new HashMap<>(groupings);
        both.putAll(particular.groupings);
        return new Attributes(
                both,
                particular.calendar == null ? calendar : particular.calendar,
                particular.like == null ? like : particular.like,
                particular.startLevel == null ? startLevel : particular.startLevel,
                particular.description == null ? description : particular.description);
    }
}
