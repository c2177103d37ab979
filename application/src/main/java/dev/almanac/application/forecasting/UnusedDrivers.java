package dev.almanac.application.forecasting;

import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.forecast.Input;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.input.BadInputException;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Tells the user which of their drivers a method passes over. */
final class UnusedDrivers {
    private static final int MOST_LISTED = 10;

    private UnusedDrivers() {}

    static void report(Forecaster forecaster, Study study) {
        Grain grain = study.panel().axis().grain();
        Set<Input> read = forecaster.reads(grain);
        if (read.contains(Input.DRIVER_VALUES)) {
            return;
        }
        boolean readsEvents = read.contains(Input.ON_OFF_DRIVERS);
        SortedSet<String> unused = study.drivers().byPattern().values().stream()
                .flatMap(List::stream)
                .filter(range -> !range.name().equals(Driver.CLOSED) && !(readsEvents && range.isOnOrOff()))
                .map(Driver::name)
                .collect(Collectors.toCollection(TreeSet::new));
        if (!unused.isEmpty()) {
            study.notes()
                    .add("Not used by " + forecaster.name() + ": "
                            + unused.stream()
                                    .limit(MOST_LISTED)
                                    .map(BadInputException::quote)
                                    .collect(Collectors.joining(", "))
                            + (unused.size() > MOST_LISTED ? " and more" : "")
                            + (readsEvents
                                    ? ". It reads only drivers that are 0 or 1."
                                    : ". On " + grain + "s, it reads no driver but closed."));
        }
    }
}
