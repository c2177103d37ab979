package dev.almanac.domain.forecast;

import java.util.function.Consumer;
import java.util.function.Predicate;

/** A way to pass over all series, as often as a method needs to learn what they share. */
@FunctionalInterface
public interface Sweep {

    /** Visits each series once, in any order and on any threads, and returns when all have been visited. */
    void over(Consumer<Subject> visit);

    /** The same for some of them. The choice must not depend on their demand, which may not have been read yet. */
    default void over(Predicate<Subject> chosen, Consumer<Subject> visit) {
        over(series -> {
            if (chosen.test(series)) {
                visit.accept(series);
            }
        });
    }

    /**
     * Returns when the survey holds the findings of all series. To have them found elsewhere, a sweep may throw and
     * start the method's learning over. So a method must ask for the same surveys whenever it has the same findings.
     */
    default void conduct(Survey survey) {
        over(survey::mayNeed, survey::visit);
    }
}
