package dev.almanac.adapters.rest.pages;

import dev.almanac.domain.forecast.ModelSummary;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * One kind of a model's calendar effects, as bars to either side of no effect.
 *
 * @param weaker how many were left out
 */
record FactorBars(String kind, List<Bar> bars, int weaker) {
    /** As many as there are months. */
    private static final int MOST_BARS = 12;

    private static final double LEAST_EFFECT = 0.05;

    /** Start and width are percentages of the room that there is. */
    record Bar(String name, String effect, boolean raises, long start, long width) {}

    /** A model may have hundreds of effects. A kind in which none matters is left out. */
    static List<FactorBars> of(ModelSummary summary) {
        return summary.factors().entrySet().stream()
                .flatMap(kind -> of(kind.getKey(), kind.getValue()).stream())
                .toList();
    }

    /** Effects multiply, but for the kinds that say that they are added. */
    private static Optional<FactorBars> of(String kind, Map<String, Double> effects) {
        boolean added = kind.startsWith("added");
        double neutral = added ? 0 : 1;
        ToDoubleFunction<Map.Entry<String, Double>> strength = effect -> Math.abs(effect.getValue() - neutral);
        double strongest =
                effects.entrySet().stream().mapToDouble(strength).max().orElse(0);
        if (strongest < LEAST_EFFECT) {
            return Optional.empty();
        }
        Set<String> shown = effects.entrySet().stream()
                .filter(effect -> effects.size() <= MOST_BARS || strength.applyAsDouble(effect) >= LEAST_EFFECT)
                .sorted(Comparator.comparingDouble(strength).reversed())
                .limit(MOST_BARS)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        List<Bar> bars = effects.entrySet().stream()
                .filter(effect -> shown.contains(effect.getKey()))
                .map(effect -> {
                    long width = Math.round(50 * strength.applyAsDouble(effect) / Math.max(0.5, strongest));
                    boolean raises = effect.getValue() > neutral;
                    String text = added
                            ? (raises ? "+" : "") + Figures.amount(effect.getValue())
                            : "× " + Figures.factor(effect.getValue());
                    return new Bar(effect.getKey(), text, raises, raises ? 50 : 50 - width, width);
                })
                .toList();
        return Optional.of(new FactorBars(kind, bars, effects.size() - bars.size()));
    }
}
