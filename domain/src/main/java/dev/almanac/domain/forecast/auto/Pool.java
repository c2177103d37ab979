package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.forecast.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The effects that series share: those of all, and what each group does beyond them.
 *
 * @param groupings the widest first
 * @param estimates for each group, by the name of the term
 * @param varieties how much single series differ from their groups, by the name of the term
 * @param units the value of a driver that counts as fully on
 */
record Pool(
        List<String> groupings,
        Map<Group, Map<String, Estimate>> estimates,
        Map<String, Variety> varieties,
        Map<String, Double> units) {

    /** What is expected of one term for one series, before its own demand is looked at. */
    static final class Expectation {
        private final Term term;
        private final List<Estimate> groups;
        private final Variety variety;
        private final double unit;
        private double[] effects;

        private Expectation(Term term, List<Estimate> groups, Variety variety, double unit) {
            this.term = term;
            this.groups = groups;
            this.variety = variety;
            this.unit = unit;
            this.effects = term.neutralEffects();
            for (Estimate group : groups) {
                if (term.influence.isSlope()) {
                    effects[0] += group.effects[0];
                } else {
                    multiply(effects, group.effects);
                }
            }
        }

        private static void multiply(double[] factors, double[] by) {
            for (int i = 0; i < factors.length; i++) {
                factors[i] = Math.max(Estimate.LEAST_FACTOR, factors[i] * by[i]);
            }
        }

        /** Expects another series' effects instead of the groups'. */
        Expectation following(double[] raw) {
            effects = Arrays.stream(raw)
                    .map(effect -> term.influence.isSlope() ? effect * unit : Math.max(Estimate.LEAST_FACTOR, effect))
                    .toArray();
            return this;
        }

        /** A slope's is for a value of one {@link #unit()}. */
        double[] effects() {
            return effects;
        }

        /** Effects like those of {@link #effects()}, for values as the user gives them. */
        double[] raw(double[] perUnit) {
            return term.influence.isSlope() ? new double[] {perUnit[0] / unit} : perUnit;
        }

        double[] leans() {
            double[] leans = new double[effects.length];
            groups.forEach(group -> group.leanAfter(leans));
            return leans;
        }

        Variety variety() {
            return variety;
        }

        double unit() {
            return unit;
        }
    }

    Function<Term, Expectation> expectationsOf(Subject series) {
        List<Map<String, Estimate>> groups = groupings.stream()
                .flatMap(grouping -> Group.of(series, grouping).stream())
                .map(group -> estimates.getOrDefault(group, Map.of()))
                .toList();
        return term -> {
            List<Estimate> ofTerm = new ArrayList<>();
            groups.forEach(group -> Optional.ofNullable(group.get(term.name)).ifPresent(ofTerm::add));
            return new Expectation(term, ofTerm, varietyIn(term), units.getOrDefault(term.name, 1.0));
        };
    }

    Variety varietyIn(Term term) {
        Variety variety = varieties.get(term.name);
        return variety == null ? Variety.typical(term.size(), term.influence.typicalSize) : variety;
    }

    /** What the group does beyond the wider ones. */
    double[] effectsOf(Group group, Term term) {
        Estimate estimate = estimates.getOrDefault(group, Map.of()).get(term.name);
        return new Expectation(term, estimate == null ? List.of() : List.of(estimate), varietyIn(term), 1).effects();
    }

    void save(StateWriter out) {
        out.whole(groupings.size());
        groupings.forEach(out::text);
        out.map(estimates, (group, byTerm) -> group.save(out)
                .map(byTerm, (term, estimate) -> estimate.save(out.text(term))));
        out.map(varieties, (term, variety) -> variety.save(out.text(term)));
        out.map(units, (term, unit) -> out.text(term).number(unit));
    }

    static Pool restore(StateReader saved) {
        return new Pool(
                IntStream.range(0, saved.whole()).mapToObj(i -> saved.text()).toList(),
                saved.map(() -> Group.restore(saved), () -> saved.map(saved::text, () -> Estimate.restore(saved))),
                saved.map(saved::text, () -> Variety.restore(saved)),
                saved.map(saved::text, saved::number));
    }
}
