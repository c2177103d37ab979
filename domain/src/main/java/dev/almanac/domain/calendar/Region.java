package dev.almanac.domain.calendar;

import java.util.List;
import java.util.Locale;

/** A country or a part of one, as a path from the country down: {@code AU}, {@code AU-NSW}. */
public record Region(List<String> path) {
    /** Contains every region: where an event is observed that belongs to no country. */
    public static final Region ANYWHERE = new Region(List.of());

    public Region {
        path = path.stream().map(part -> part.strip().toUpperCase(Locale.ROOT)).toList();
    }

    public static Region of(String code) {
        return new Region(List.of(code.split("-", -1)));
    }

    /** Whether {@code other} is this region or lies inside it. */
    public boolean contains(Region other) {
        return other.path.size() >= path.size()
                && other.path.subList(0, path.size()).equals(path);
    }

    public Region country() {
        return new Region(path.subList(0, 1));
    }

    @Override
    public String toString() {
        return String.join("-", path);
    }
}
