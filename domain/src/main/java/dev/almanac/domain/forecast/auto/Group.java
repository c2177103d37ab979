package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.forecast.Subject;
import java.util.Comparator;
import java.util.Optional;

/** The series that have one value in a key column or grouping. */
record Group(String grouping, String value) implements Comparable<Group> {

    static final Group ALL = new Group("", "");

    private static final Comparator<Group> ORDER =
            Comparator.comparing(Group::grouping).thenComparing(Group::value);

    /** A series' group in a grouping, if it has one. The grouping of {@link #ALL} holds every series. */
    static Optional<Group> of(Subject series, String grouping) {
        return grouping.isEmpty()
                ? Optional.of(ALL)
                : Optional.ofNullable(series.groups().get(grouping)).map(value -> new Group(grouping, value));
    }

    @Override
    public int compareTo(Group other) {
        return ORDER.compare(this, other);
    }

    StateWriter save(StateWriter out) {
        return out.text(grouping).text(value);
    }

    static Group restore(StateReader saved) {
        return new Group(saved.text(), saved.text());
    }
}
