package dev.almanac.application.forecasting;

import dev.almanac.application.table.Notes;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.forecaster.MethodCatalog;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.Series;
import dev.almanac.domain.series.SeriesKey;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Counts the series that a method did not take, to tell the user once. */
public final class Fallbacks {
    private final Forecaster forecaster;
    private long count;
    private String example = "";

    public Fallbacks(Forecaster forecaster) {
        this.forecaster = forecaster;
    }

    /**
     * Refuses a method that takes none of the series: the user would get nothing but its fallback. Series that are all
     * new are let through, since they may borrow a history.
     */
    public static void requireAnyTaken(Forecaster forecaster, List<Series> series, DemandCalendar calendar) {
        Function<Series, Optional<String>> objection = one -> forecaster.objectionTo(one.history(), calendar);
        if (forecaster.name().equals(MethodCatalog.AUTO)
                || series.stream().allMatch(one -> one.history().isEmpty())
                || series.stream().map(objection).anyMatch(Optional::isEmpty)) {
            return;
        }
        Series longest = Collections.max(
                series, Comparator.comparingInt(one -> one.history().length()));
        throw new BadInputException(
                forecaster.name() + " can take none of the series: " + longest.key() + " "
                        + objection.apply(longest).orElseThrow() + ".",
                "Give it the demand that it needs, or use --method auto.");
    }

    /** Takes note of a series, with the objection to it if there was one. */
    public void count(SeriesKey key, @Nullable String objection) {
        if (objection != null && count++ == 0) {
            example = key + " " + objection;
        }
    }

    public void report(Notes notes) {
        if (count > 0) {
            notes.add(Notes.count(count, "series") + " fell back from " + forecaster.name() + " to an average: "
                    + example + (count > 1 ? ", and so on." : "."));
        }
    }
}
