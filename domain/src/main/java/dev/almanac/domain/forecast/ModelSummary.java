package dev.almanac.domain.forecast;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A fitted model as a person reads it. Maps keep the order in which they were filled.
 *
 * @param parameters constants and state by name; each a number, a boolean or text
 * @param factors for each kind of calendar effect ("day", "month", "event"), its attributes' effects by name
 */
public record ModelSummary(Map<String, Object> parameters, Map<String, Map<String, Double>> factors) {
    public static final ModelSummary EMPTY = new ModelSummary(Map.of(), Map.of());

    public ModelSummary with(String parameter, Object value) {
        return new ModelSummary(plus(parameters, parameter, value), factors);
    }

    public ModelSummary withFactor(String kind, String attribute, double effect) {
        return new ModelSummary(
                parameters, plus(factors, kind, plus(factors.getOrDefault(kind, Map.of()), attribute, effect)));
    }

    private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
        Map<String, V> more = new LinkedHashMap<>(map);
        more.put(key, value);
        return Collections.unmodifiableMap(more);
    }
}
