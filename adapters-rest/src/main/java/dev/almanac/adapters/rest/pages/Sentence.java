package dev.almanac.adapters.rest.pages;

import dev.almanac.domain.forecast.Breakdown;
import java.util.List;

/** A period's forecast as it is read out: 120 = base 80 × Friday 1.20 × Easter 1.25. */
record Sentence(String forecast, String base, List<Term> terms) {
    record Term(String name, String factor) {}

    /** A factor that would read as 1.00 says nothing. */
    static Sentence of(Breakdown parts) {
        return new Sentence(
                Figures.amount(parts.product()),
                Figures.amount(parts.level()),
                parts.factors().entrySet().stream()
                        .map(part -> new Term(part.getKey(), Figures.factor(part.getValue())))
                        .filter(term -> !term.factor().equals(Figures.factor(1)))
                        .toList());
    }
}
