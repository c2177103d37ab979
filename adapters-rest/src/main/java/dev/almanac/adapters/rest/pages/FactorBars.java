package dev.almanac.adapters.rest.pages;

import dev.almanac.domain.forecast.ModelSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One kind of a model's calendar effects, as bars to either side of no effect. */
record FactorBars(String kind, List<Bar> bars) {
    /** Start and width are percentages of the room that there is. */
    record Bar(String name, String effect, boolean raises, long start, long width) {}

    static List<FactorBars> of(ModelSummary summary) {
        return summary.factors().entrySet().stream()
                .map(kind -> of(kind.getKey(), kind.getValue()))
                .toList();
    }

    /** Effects multiply, but for the kinds that say that they are added. */
    private static FactorBars of(String kind, Map<String, Double> effects) {
        boolean added = kind.startsWith("added");
        double neutral = added ? 0 : 1;
        double reach = effects.values().stream()
                .mapToDouble(effect -> Math.abs(effect - neutral))
                .reduce(0.5, Math::max);
        List<Bar> bars = new ArrayList<>();
        effects.forEach((name, effect) -> {
            long width = Math.round(50 * Math.abs(effect - neutral) / reach);
            boolean raises = effect > neutral;
            String text = added ? (raises ? "+" : "") + Figures.amount(effect) : "× " + Figures.factor(effect);
            bars.add(new Bar(name, text, raises, raises ? 50 : 50 - width, width));
        });
        return new FactorBars(kind, bars);
    }
}
