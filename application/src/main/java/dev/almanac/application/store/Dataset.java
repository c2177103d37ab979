package dev.almanac.application.store;

import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A named body of demand that is planned together.
 *
 * @param settings by name, as the user gave them
 * @param nextRunAt when its schedule fires next
 */
public record Dataset(
        String name,
        Map<String, String> settings,
        Instant createdAt,
        @Nullable Instant nextRunAt) {
    public Dataset {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }
}
