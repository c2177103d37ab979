package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecast.Survey;
import java.time.Month;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * One pass over the series, which learns the effects of one grouping's groups and how much single series differ. Each
 * pass starts from the pool so far, so a grouping gets only what wider ones have left, whether it crosses them or not.
 */
final class Pooling implements Survey {

    /** Groups differ from the whole by about half of what single series do. */
    private static final double SIZE_IN_GROUPS = 0.5;

    /** Each refinement weighs the groups' comparisons by the variety that the last one found. */
    private static final int REFINEMENTS = 4;

    /** Single days are nine tenths of a pool's memory, and small groups hardly see them. */
    private static final int MOST_GROUPS_WITH_EVENTS = 2000;

    private final Pool pool;
    private final Census census;
    private final String grouping;
    private final boolean poolsEvents;
    private final Map<String, Term> terms = new ConcurrentHashMap<>();
    private final Map<String, ExactSums> comparisons = new ConcurrentHashMap<>();
    private final Map<String, Map<Group, ExactSums>> shares = new ConcurrentHashMap<>();

    private Pooling(Pool pool, Census census, String grouping, long groups) {
        this.pool = pool;
        this.census = census;
        this.grouping = grouping;
        this.poolsEvents = groups <= MOST_GROUPS_WITH_EVENTS;
    }

    static Pool learn(Census census) {
        Map<String, Long> groupings = census.groupings();
        String all = Group.ALL.grouping();
        Pool pool = new Pool(
                Stream.concat(Stream.of(all), groupings.keySet().stream()).toList(),
                Map.of(),
                Map.of(),
                census.largestValues());
        pool = new Pooling(pool, census, all, 1).run();
        if (groupings.isEmpty()) {
            // The first pass took all that series share for their own variety. Some later pass must correct that.
            return new Pooling(pool, census, all, 1).run();
        }
        for (var grouping : groupings.entrySet()) {
            pool = new Pooling(pool, census, grouping.getKey(), grouping.getValue()).run();
        }
        return pool;
    }

    @Override
    public boolean mayNeed(Subject withoutDemand) {
        return census.isDrawn(withoutDemand, Group.ALL)
                || groupTaughtBy(withoutDemand).isPresent();
    }

    @Override
    public void visit(Subject series) {
        Census.learnFrom(series, this::gather);
    }

    @Override
    public void save(StateWriter out) {
        out.whole(terms.size());
        terms.values().forEach(term -> term.saveOutline(out));
        out.map(comparisons, (name, sums) -> sums.save(out.text(name)));
        out.map(shares, (name, groups) -> out.text(name).map(groups, (group, sums) -> sums.save(group.save(out))));
    }

    @Override
    public void add(StateReader findings) {
        for (int left = findings.whole(); left > 0; left--) {
            Term term = new Term(findings);
            terms.putIfAbsent(term.name, term);
        }
        findings.map(findings::text, () -> ExactSums.restore(findings))
                .forEach((name, sums) -> comparisons.merge(name, sums, ExactSums::add));
        findings.map(
                        findings::text,
                        () -> findings.map(() -> Group.restore(findings), () -> ExactSums.restore(findings)))
                .forEach((name, groups) -> groups.forEach(
                        (group, sums) -> shares.computeIfAbsent(name, unused -> new ConcurrentHashMap<>())
                                .merge(group, sums, ExactSums::add)));
    }

    private Pool run() {
        census.conduct(this);

        Map<String, Variety> varieties = new TreeMap<>(pool.varieties());
        comparisons.forEach((name, sums) -> {
            Term term = Objects.requireNonNull(terms.get(name));
            varieties.put(
                    name, pool.varietyIn(term).refined(sums.totals(), term.influence.typicalSize, term.neighbours()));
        });
        Map<Group, Map<String, Estimate>> estimates = new TreeMap<>(pool.estimates());
        estimates.keySet().removeIf(group -> group.grouping().equals(grouping));
        shares.forEach((name, groups) ->
                estimate(Objects.requireNonNull(terms.get(name)), new TreeMap<>(groups), (group, estimate) -> estimates
                        .computeIfAbsent(group, unused -> new TreeMap<>())
                        .put(name, estimate)));
        return new Pool(pool.groupings(), estimates, varieties, pool.units());
    }

    private Optional<Group> groupTaughtBy(Subject series) {
        return Group.of(series, grouping).filter(group -> census.isPooled(group) && census.isDrawn(series, group));
    }

    private void gather(Subject series) {
        boolean compared = census.isDrawn(series, Group.ALL);
        Group group = groupTaughtBy(series).orElse(null);
        for (Backfit.Part part : Backfit.forPool(series, pool.expectationsOf(series), compared || poolsEvents)) {
            Term term = part.term;
            Variety variety = pool.varietyIn(term);
            terms.putIfAbsent(term.name, term);
            if (compared) {
                double[] own = variety.comparisons(part.evidence(), term.neighbours());
                comparisons
                        .computeIfAbsent(term.name, name -> new ExactSums(own.length, Variety.LARGEST_COMPARISON))
                        .add(own);
            }
            if (group != null
                    && (poolsEvents
                            || term.influence.form != Influence.Form.EVENT
                            || term.size() < Month.values().length)) {
                double[] share = part.evidence().shareInGroup(term.influence, variety, pool.effectsOf(group, term));
                shares.computeIfAbsent(term.name, name -> new ConcurrentHashMap<>())
                        .computeIfAbsent(group, unused -> new ExactSums(share.length, Evidence.LARGEST_SHARE))
                        .add(share);
            }
        }
    }

    private void estimate(Term term, SortedMap<Group, ExactSums> groups, BiConsumer<Group, Estimate> then) {
        double typicalSize = term.influence.typicalSize * (groups.containsKey(Group.ALL) ? 1 : SIZE_IN_GROUPS);
        Variety variety = Variety.typical(term.size(), typicalSize);
        for (int refinement = 0; refinement < REFINEMENTS; refinement++) {
            double[] sums = variety.comparisons(Evidence.empty(term.size()), 0);
            for (ExactSums group : groups.values()) {
                double[] own = variety.comparisons(Evidence.ofGroup(group.totals()), term.neighbours());
                for (int i = 0; i < sums.length; i++) {
                    sums[i] += own[i];
                }
            }
            variety = variety.refined(sums, typicalSize, term.neighbours());
        }
        for (var group : groups.entrySet()) {
            then.accept(
                    group.getKey(),
                    Estimate.ofGroup(term, Evidence.ofGroup(group.getValue().totals()), variety)
                            .rounded());
        }
    }
}
