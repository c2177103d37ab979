package dev.almanac.domain.forecast;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A period's forecast as a level times named factors.
 *
 * @param factors in the order in which they were added; those of 1 are left out
 */
public record Breakdown(double level, Map<String, Double> factors) {

    public static Breakdown of(double level) {
        return new Breakdown(level, Map.of());
    }

    public Breakdown times(String name, double factor) {
        if (factor == 1) {
            return this;
        }
        Map<String, Double> more = new LinkedHashMap<>(factors);
        more.merge(name, factor, (earlier, later) -> earlier * later);
        return new Breakdown(level, Collections.unmodifiableMap(more));
    }

    /** With a further factor that makes the product this forecast; from nothing, only a new level can. */
    public Breakdown reaching(double forecast, String cause) {
        return product() > 0 ? times(cause, forecast / product()) : forecast > 0 ? of(forecast) : this;
    }

    public double product() {
        return factors.values().stream().reduce(level, (product, factor) -> product * factor);
    }
}
