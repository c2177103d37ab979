package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.Breakdown;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.input.Spelling;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** A series' learnt effects, by the name of their term. They hold on any calendar of the same axis. */
final class Factors {

    /** An unnamed day that moves demand by less than this is noise, and would only swell a saved model. */
    private static final double LEAST_UNNAMED = 0.015;

    /** Factors closer to 1 than this count in a forecast, but not by name in its explanation. */
    private static final double LEAST_NAMED = 0.01;

    private final Map<String, double[]> byTerm;

    private Factors(Map<String, double[]> byTerm) {
        this.byTerm = byTerm;
    }

    /** A term that covers all periods is scaled to a mean of 1, so that the level is that of an ordinary period. */
    static Factors of(Map<Term, double[]> effects) {
        Map<String, double[]> byTerm = new LinkedHashMap<>();
        effects.forEach((term, learnt) -> {
            double[] tidy = learnt.clone();
            if (term.influence == Influence.UNNAMED_DAY) {
                for (int i = 0; i < tidy.length; i++) {
                    tidy[i] = Math.abs(learnt[i] - 1) < LEAST_UNNAMED ? 1 : learnt[i];
                }
            } else if (term.influence.coversAll()) {
                Sums.scale(tidy, learnt.length / Sums.of(learnt));
            }
            double[] kept = term.influence.isSlope() ? tidy : Rounding.all(tidy);
            if (!Arrays.equals(kept, term.neutralEffects())) {
                byTerm.put(term.name, kept);
            }
        });
        return new Factors(byTerm);
    }

    Optional<double[]> of(Term term) {
        return Optional.ofNullable(byTerm.get(term.name));
    }

    /** The product of all factors in each of a run of periods. */
    double[] over(DemandCalendar calendar, int firstPeriod, int count) {
        return over(calendar, firstPeriod, count, term -> true);
    }

    double[] over(DemandCalendar calendar, int firstPeriod, int count, Predicate<Term> which) {
        Objects.checkFromIndexSize(
                firstPeriod - calendar.firstPeriod(), count, calendar.endPeriod() - calendar.firstPeriod());
        double[] product = new double[count];
        Arrays.fill(product, 1);
        for (Term term : Terms.of(calendar).all()) {
            double[] effects = byTerm.get(term.name);
            if (effects != null && which.test(term)) {
                term.multiply(product, firstPeriod, effects);
            }
        }
        return product;
    }

    /** The level times each factor of the period, under the name of its attribute. */
    Breakdown times(double level, int period, DemandCalendar calendar) {
        Breakdown breakdown = Breakdown.of(level);
        double small = 1;
        for (Term term : Terms.of(calendar).all()) {
            double[] factor = {1};
            of(term).ifPresent(effects -> term.multiply(factor, period, effects));
            if (Math.abs(factor[0] - 1) < LEAST_NAMED) {
                small *= factor[0];
            } else {
                breakdown = breakdown.times(term.attributeNames.get(term.attributes[term.indexOf(period)]), factor[0]);
            }
        }
        return breakdown.times("small effects", small);
    }

    /** By kind of influence, all effects but the small ones. A driver's is its factor at a value of 1, a price's its elasticity. */
    Map<String, Map<String, Double>> byName(DemandCalendar calendar) {
        Map<String, Map<String, Double>> named = new LinkedHashMap<>();
        for (Term term : Terms.of(calendar).all()) {
            double[] effects = byTerm.getOrDefault(term.name, term.neutralEffects());
            for (int i = 0; i < effects.length; i++) {
                if (term.influence.isSlope() ? effects[i] != 0 : Math.abs(effects[i] - 1) >= LEAST_NAMED) {
                    named.computeIfAbsent(Spelling.wordFor(term.influence), kind -> new LinkedHashMap<>())
                            .put(
                                    term.influence == Influence.PRICE ? "elasticity" : term.attributeNames.get(i),
                                    term.influence == Influence.DRIVER ? Math.exp(effects[i]) : effects[i]);
                }
            }
        }
        return named;
    }

    /** A coefficient is in the user's units, so a term of one number is saved in full. */
    void save(StateWriter out) {
        out.map(byTerm, (name, effects) -> {
            out.text(name).flag(effects.length == 1);
            if (effects.length == 1) {
                out.number(effects[0]);
            } else {
                Rounding.save(effects, out);
            }
        });
    }

    static Factors restore(StateReader saved) {
        return new Factors(
                saved.map(saved::text, () -> saved.flag() ? new double[] {saved.number()} : Rounding.restore(saved)));
    }
}
