package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecast.Survey;
import dev.almanac.domain.forecast.Sweep;
import dev.almanac.domain.series.DemandHistory;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Counts the series that have enough history to learn from, and picks the same sample of each group every time. */
final class Census implements Survey {

    /** With fewer known periods, a series has no pattern to tell of. */
    static final int LEAST_HISTORY = 4;

    /** More members than this teach a group nothing new, so learning costs much the same for any number of series. */
    private static final int SAMPLE = 1000;

    /** Each pooled group takes about 15 KB while it is learnt, so this bounds the memory of a grouping. */
    static final int MOST_GROUPS = 20_000;

    private final Sweep sweep;

    /** All series, and the groups that are pooled. */
    private final Map<Group, Integer> members = new ConcurrentHashMap<>();

    private final Map<String, Double> largestValues = new ConcurrentHashMap<>();

    /** Always the same object, so that a sweep need find its series only once. */
    private final Predicate<Subject> sample;

    private volatile @Nullable Grain grain;

    Census(Sweep sweep) {
        this.sweep = sweep;
        this.sample = series -> isDrawn(series, Group.ALL);
        sweep.conduct(this);
        keepPooledGroups();
    }

    @Override
    public void visit(Subject series) {
        grain = series.calendar().axis().grain();
        if (teaches(series.history())) {
            members.merge(Group.ALL, 1, Integer::sum);
            series.groups().forEach((grouping, value) -> members.merge(new Group(grouping, value), 1, Integer::sum));
        }
        series.calendar().drivers().ranges().stream()
                .filter(range -> range.value() != 0 && !range.name().equals(Driver.PRICE))
                .collect(Collectors.toMap(Driver::name, range -> Math.abs(range.value()), Math::max))
                .forEach((driver, largest) -> largestValues.merge(DriverTerms.termOf(driver), largest, Math::max));
    }

    @Override
    public void save(StateWriter out) {
        out.map(members, (group, count) -> group.save(out).whole(count));
        out.map(largestValues, (term, largest) -> out.text(term).number(largest));
        out.flag(grain != null);
        grain().ifPresent(out::choice);
    }

    @Override
    public void add(StateReader findings) {
        findings.map(() -> Group.restore(findings), findings::whole)
                .forEach((group, count) -> members.merge(group, count, Integer::sum));
        findings.map(findings::text, findings::number)
                .forEach((term, largest) -> largestValues.merge(term, largest, Math::max));
        if (findings.flag()) {
            grain = findings.choice(Grain.class);
        }
    }

    /** Those with several members but not all, and in each grouping only the largest. */
    private void keepPooledGroups() {
        int all = membersOf(Group.ALL);
        members.entrySet()
                .removeIf(group ->
                        !group.getKey().equals(Group.ALL) && (group.getValue() == 1 || group.getValue() == all));
        members.keySet().stream()
                .collect(Collectors.groupingBy(Group::grouping))
                .values()
                .forEach(groups -> groups.stream()
                        .sorted(Comparator.comparingInt(this::membersOf)
                                .reversed()
                                .thenComparing(Comparator.naturalOrder()))
                        .skip(MOST_GROUPS)
                        .forEach(members::remove));
    }

    static boolean teaches(DemandHistory history) {
        int known = 0;
        for (int period = history.firstPeriod(); period < history.endPeriod() && known < LEAST_HISTORY; period++) {
            known += DemandHistory.isKnown(history.at(period)) ? 1 : 0;
        }
        return known == LEAST_HISTORY;
    }

    /** That of all series, if there are any. */
    Optional<Grain> grain() {
        return Optional.ofNullable(grain);
    }

    private int membersOf(Group group) {
        return members.getOrDefault(group, 0);
    }

    boolean isPooled(Group group) {
        return membersOf(group) > 1;
    }

    /** The groupings that have pooled groups, with the number of those, the coarsest first. */
    Map<String, Long> groupings() {
        Map<String, Long> groups = members.keySet().stream()
                .filter(group -> !group.equals(Group.ALL))
                .collect(Collectors.groupingBy(Group::grouping, Collectors.counting()));
        Map<String, Long> ordered = new LinkedHashMap<>();
        groups.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .forEach(entry -> ordered.put(entry.getKey(), entry.getValue()));
        return ordered;
    }

    /** For each driver, by the name of its term, the largest value. */
    Map<String, Double> largestValues() {
        return new TreeMap<>(largestValues);
    }

    /** Whether the series is in the group's sample, if it {@link #teaches}. */
    boolean isDrawn(Subject series, Group group) {
        return new SplittableRandom(series.key().values().hashCode()).nextDouble() * membersOf(group) < SAMPLE;
    }

    void overSample(Consumer<Subject> visit) {
        sweep.over(sample, series -> learnFrom(series, visit));
    }

    void conduct(Survey survey) {
        sweep.conduct(survey);
    }

    /** A series whose arithmetic fails is passed over here, and is reported when it falls back. */
    static void learnFrom(Subject series, Consumer<Subject> visit) {
        try {
            if (teaches(series.history())) {
                visit.accept(series);
            }
        } catch (ArithmeticException unfit) {
            // The others still have something to teach.
        }
    }
}
