package dev.almanac.application.drivers;

import dev.almanac.domain.calendar.Driver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The ranges of one driver and pattern, in date order. Those that touch and agree are joined, so order is no matter. */
final class Ranges {
    private final List<Driver> inOrder = new ArrayList<>(1);

    /** Adds a range, unless it shares a day with one of another value, which is then returned. */
    Optional<Driver> add(Driver range) {
        int found = Collections.binarySearch(inOrder, range, Comparator.comparing(Driver::from));
        int first = found < 0 ? -found - 1 : found;
        if (first > 0 && meet(inOrder.get(first - 1), range)) {
            first--;
        }
        Driver joined = range;
        int end = first;
        for (; end < inOrder.size() && meet(inOrder.get(end), joined); end++) {
            Driver other = inOrder.get(end);
            if (other.value() != range.value()) {
                return Optional.of(other);
            }
            joined = new Driver(
                    range.name(),
                    other.from().isBefore(joined.from()) ? other.from() : joined.from(),
                    other.to().isAfter(joined.to()) ? other.to() : joined.to(),
                    range.value());
        }
        inOrder.subList(first, end).clear();
        inOrder.add(first, joined);
        return Optional.empty();
    }

    Stream<Driver> stream() {
        return inOrder.stream();
    }

    private static boolean meet(Driver one, Driver other) {
        int reach = one.value() == other.value() ? 1 : 0;
        return one.from().toEpochDay() <= other.to().toEpochDay() + reach
                && other.from().toEpochDay() <= one.to().toEpochDay() + reach;
    }
}
