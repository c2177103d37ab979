package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.series.DemandHistory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** Learns a series' factors: each term in turn is measured against the level and all the others, for a few rounds. */
final class Backfit {

    /** Further rounds changed nothing. */
    private static final int ROUNDS = 3;

    /** A stray lifts the level that it is judged against, so the first pass takes only part of it. */
    private static final int STRAY_PASSES = 2;

    /** Newton's step overshoots a tenfold lift by far, so large steps are shortened. Small ones stay as they are. */
    private static final double STEP_DAMPING = 0.3;

    /** Past this a lean is no longer a small correction. */
    private static final double LARGEST_LEAN = 1;

    private final int firstPeriod;
    private final DemandCalendar calendar;
    private final Terms terms;
    private final Fit fit;
    private final List<Part> parts = new ArrayList<>();
    private final Map<Double, double[]> fadings = new HashMap<>();

    /** A term while it is being fitted. */
    static final class Part {
        final Term term;
        private final Pool.Expectation expected;
        private double[] effects;
        private @Nullable Evidence evidence;
        private @Nullable Estimate estimate;

        private Part(Term term, Pool.Expectation expected) {
            this.term = term;
            this.expected = expected;
            this.effects = expected.effects();
        }

        /** Against what was expected of the series, with all other terms as they were fitted. */
        Evidence evidence() {
            return evidence == null ? Evidence.empty(term.size()) : evidence;
        }
    }

    private Backfit(DemandHistory history, DemandCalendar calendar, Function<Term, Pool.Expectation> expected) {
        this.firstPeriod = history.firstPeriod();
        this.calendar = calendar;
        this.terms = Terms.of(calendar);
        this.fit = new Fit(history, Pace.of(calendar.axis()));
        for (Term term : terms.all()) {
            Part part = new Part(term, expected.apply(term));
            term.multiply(fit.factors, firstPeriod, part.expected.raw(part.effects));
            parts.add(part);
        }
        fit.findLevel();
        fit.weigh();
    }

    /** A series' own model. The history must hold a sale; one too short to teach keeps what was expected of it. */
    static Backfit forSeries(
            DemandHistory history, DemandCalendar calendar, Function<Term, Pool.Expectation> expected) {
        Backfit backfit = new Backfit(history, calendar, expected);
        for (int round = 0; round < ROUNDS && Census.teaches(history); round++) {
            backfit.fitEach(round == 0, round == ROUNDS - 1);
            backfit.settle();
        }
        return backfit;
    }

    /** What a series has to tell its groups, term by term. Two rounds are enough for that. */
    static List<Part> forPool(Subject series, Function<Term, Pool.Expectation> expected, boolean withUnnamedDays) {
        Backfit backfit = new Backfit(series.history(), series.calendar(), expected);
        backfit.fitEach(true, false);
        backfit.settle();
        backfit.fitEach(false, withUnnamedDays);
        return backfit.parts;
    }

    double dispersion() {
        return fit.dispersion();
    }

    Factors factors() {
        Map<Term, double[]> effects = new LinkedHashMap<>();
        parts.forEach(part -> effects.put(part.term, part.expected.raw(part.effects)));
        return Factors.of(effects);
    }

    /**
     * The history's factors as the other years alone would have taught them. Errors
     * against those are like the errors to come; against the fitted factors they would be too small.
     */
    double[] withoutHindsight(double[] factors) {
        double[] corrections = new double[fit.length];
        for (Part part : parts) {
            if (part.estimate != null && part.term.influence.isYearly()) {
                Term term = part.term;
                double[] leans = part.expected.leans();
                part.estimate.leanAfter(leans);
                byte[] halves = terms.halvesFor(term);
                for (int i = term.indexOf(firstPeriod), end = term.indexOf(firstPeriod + fit.length); i < end; i++) {
                    corrections[term.periods[i] - firstPeriod] +=
                            (2 * halves[term.periods[i] - calendar.firstPeriod()] - 1) * leans[term.attributes[i]];
                }
            }
        }
        double[] foreseen = new double[fit.length];
        for (int t = 0; t < foreseen.length; t++) {
            foreseen[t] = factors[t] * FastMath.exp(Math.max(-LARGEST_LEAN, Math.min(LARGEST_LEAN, corrections[t])));
        }
        return foreseen;
    }

    private void settle() {
        fit.findLevel();
        fit.clip();
    }

    private void fitEach(boolean first, boolean withUnnamedDays) {
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            // Once the strong causes are known, strays can be told, and must not pass for weaker ones.
            if (first && i == terms.causeCount()) {
                fit.findLevel();
                fit.weigh();
                for (int pass = 0; pass < STRAY_PASSES; pass++) {
                    fit.clip();
                    fit.findLevel();
                }
            }
            if (part.term.influence.isSlope()) {
                fitSlope(part);
            } else if (part.term.influence == Influence.SEASON) {
                YearLevel year = new YearLevel(fit, Pace.periodsPerYear(calendar.axis()));
                fitFactors(part, year.level, year.weights, year.dispersion);
                fit.findLevel();
            } else if (withUnnamedDays || part.term.influence != Influence.UNNAMED_DAY) {
                // Unnamed days take most of the time and only what all others have left, so one round does for them.
                fitFactors(part, fit.level, fit.weights, fit.dispersion());
            }
            // Until the weekdays are out of them, the errors are far too large to judge anything else by.
            if (first && part.term.influence == Influence.WEEKDAY) {
                fit.findLevel();
                fit.weigh();
            }
        }
    }

    private void fitFactors(Part part, double[] level, double[] weights, double dispersion) {
        Term term = part.term;
        int from = term.indexOf(firstPeriod);
        int until = term.indexOf(firstPeriod + fit.length);
        if (from == until) {
            return;
        }
        double[] demand = term.standsOut ? fit.demand : fit.clipped;
        Evidence sums = gather(term, from, until, demand, level, weights);

        double[] expected = part.expected.effects();
        boolean onlyRatios = term.influence.coversAll() && term.influence != Influence.SEASON && !term.standsOut;
        double first = onlyRatios ? overallRatio(sums, 0) : 1;
        double second = onlyRatios ? overallRatio(sums, 1) : 1;
        double perDispersion = 1 / dispersion;
        for (int attribute = 0; attribute < term.size(); attribute++) {
            double undone = expected[attribute] / part.effects[attribute] * perDispersion;
            for (int half = 0; half < 2; half++) {
                double weight = sums.weight(attribute, half) * (half == 0 ? first : second) * undone;
                sums.set(attribute, half, sums.excess(attribute, half) * perDispersion - weight, weight);
            }
        }
        double[] changes = part.effects.clone();
        learn(part, sums.smoothed(term.neighbours()));
        for (int attribute = 0; attribute < changes.length; attribute++) {
            changes[attribute] = part.effects[attribute] / changes[attribute];
        }
        term.multiply(fit.factors, firstPeriod, changes);
    }

    /** Weighted sums of demand, and of what is expected now, over some of the term's periods. */
    private Evidence gather(Term term, int from, int until, double[] demand, double[] level, double[] weights) {
        double[] fading = fadingFor(term);
        byte[] halves = terms.halvesFor(term);
        double[] factors = fit.factors;
        int offset = firstPeriod - calendar.firstPeriod();
        Evidence sums = Evidence.empty(term.size());
        if (until - from == fit.length) {
            // The same as below, but every index follows from t, so the compiler can drop its checks.
            for (int t = 0; t < fit.length; t++) {
                double weight = weights[t] * fading[t];
                sums.add(
                        term.attributes[from + t],
                        halves[offset + t],
                        weight * demand[t],
                        weight * level[t] * factors[t]);
            }
            return sums;
        }
        for (int i = from; i < until; i++) {
            int t = term.periods[i] - firstPeriod;
            double weight = weights[t] * fading[t];
            sums.add(term.attributes[i], halves[offset + t], weight * demand[t], weight * level[t] * factors[t]);
        }
        return sums;
    }

    /** What all attributes have in common belongs to the level. Strays must be out of these sums, or they would shift all. */
    private static double overallRatio(Evidence sums, int half) {
        double sold = 0;
        double expected = 0;
        for (int attribute = 0; attribute < sums.size(); attribute++) {
            sold += sums.excess(attribute, half);
            expected += sums.weight(attribute, half);
        }
        return sold > 0 && expected > 0 ? sold / expected : 1;
    }

    /** One Newton step, on values taken from their mean so that the level need not follow. */
    private void fitSlope(Part part) {
        Term term = part.term;
        int offset = firstPeriod - calendar.firstPeriod();
        double[] fading = fadingFor(term);
        double sold = 0;
        double expected = 0;
        double values = 0;
        for (int t = 0; t < fit.length; t++) {
            double weight = fit.weights[t] * fading[t];
            sold += weight * fit.demand[t];
            expected += weight * fit.level[t] * fit.factors[t];
            values += weight * fit.level[t] * fit.factors[t] * term.values[offset + t];
        }
        double centre = values / expected;
        double unit = part.expected.unit();
        byte[] halves = terms.halvesFor(term);
        Evidence evidence = Evidence.empty(1);
        for (int t = 0; t < fit.length; t++) {
            double value = (term.values[offset + t] - centre) / unit;
            double weight = fit.weights[t] * fading[t] * value / fit.dispersion();
            double mean = fit.level[t] * fit.factors[t] * (sold / expected);
            evidence.add(0, halves[offset + t], weight * (fit.demand[t] - mean), weight * value * mean);
        }

        double earlier = part.effects[0];
        for (int half = 0; half < 2; half++) {
            double weight = evidence.weight(0, half);
            double step = weight > 0 ? evidence.departure(0, half) : 0;
            evidence.set(
                    0,
                    half,
                    weight
                            * (step / (1 + STEP_DAMPING * Math.abs(step))
                                    + earlier
                                    - part.expected.effects()[0]),
                    weight);
        }
        learn(part, evidence);
        double change = (part.effects[0] - earlier) / unit;
        term.multiply(fit.factors, firstPeriod, new double[] {change});
        double levelChange = Math.exp(-change * centre);
        for (int t = 0; t < fit.length; t++) {
            fit.level[t] *= levelChange;
        }
    }

    private static void learn(Part part, Evidence evidence) {
        part.evidence = evidence;
        part.estimate = Estimate.ofSeries(part.term, part.expected.effects(), evidence, part.expected.variety());
        part.effects = part.estimate.effects;
    }

    /** How much each period still counts. */
    private double[] fadingFor(Term term) {
        return fadings.computeIfAbsent(term.influence.halfLifeYears(), years -> {
            double step = Pace.fading(years * Pace.periodsPerYear(calendar.axis()));
            double[] fading = new double[fit.length];
            double left = 1;
            for (int t = fit.length - 1; t >= 0; t--) {
                fading[t] = left;
                left *= step;
            }
            return fading;
        });
    }
}
