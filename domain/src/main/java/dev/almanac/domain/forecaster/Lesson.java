package dev.almanac.domain.forecaster;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The history that a series is fitted on: its own or, while it has none, that of the series that it is like.
 *
 * @param teacher whose history and calendar those are
 * @param history the teacher's, brought to the new series' start level if it has one
 */
record Lesson(Subject teacher, DemandHistory history, boolean borrowed) {
    static Lesson of(Subject series) {
        Subject like = series.like();
        if (!series.history().isEmpty() || like == null || like.history().isEmpty()) {
            return new Lesson(series, series.history(), false);
        }
        Double level = series.startLevel();
        DemandHistory history = level == null ? like.history() : scaled(like, level);
        return new Lesson(like, reaching(series.history().endPeriod(), history), true);
    }

    DemandCalendar calendar() {
        return teacher.calendar();
    }

    /** Between two fits of a simulation, the teacher is known only up to the earlier one. */
    private static DemandHistory reaching(int endPeriod, DemandHistory history) {
        double[] demand = Arrays.copyOf(history.toArray(), endPeriod - history.firstPeriod());
        Arrays.fill(demand, history.length(), demand.length, DemandHistory.UNKNOWN);
        return DemandHistory.of(history.firstPeriod(), demand);
    }

    /** A whole year's mean is free of the season. */
    private static DemandHistory scaled(Subject like, double level) {
        DemandHistory open = ClosingMethod.ifOpen(like.history(), like.calendar());
        TimeAxis axis = like.calendar().axis();
        int yearAgo = axis.periodOf(axis.firstDayOf(open.endPeriod()).minusYears(1));
        double lastYear = IntStream.range(Math.max(yearAgo, open.firstPeriod()), open.endPeriod())
                .mapToDouble(open::at)
                .filter(DemandHistory::isKnown)
                .average()
                .orElse(0);
        if (lastYear == 0) {
            return DemandHistory.of(open.endPeriod());
        }
        return DemandHistory.of(
                like.history().firstPeriod(),
                Arrays.stream(like.history().toArray())
                        .map(demand -> demand * level / lastYear)
                        .toArray());
    }
}
