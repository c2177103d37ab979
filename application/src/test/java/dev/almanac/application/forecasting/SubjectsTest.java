package dev.almanac.application.forecasting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.domain.calendar.EventCalendar;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.series.Attributes;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.KeyPatterns;
import dev.almanac.domain.series.Series;
import dev.almanac.domain.series.SeriesKey;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class SubjectsTest {
    private static final TimeAxis DAYS = TimeAxis.days(Workdays.EVERY_DAY);
    private static final Series OLD = new Series(SeriesKey.of("North", "old"), DemandHistory.of(0, 1, 2, 3, 4));
    private static final SeriesKey NEW = SeriesKey.of("North", "new");

    private final Study study = new Study(
                    new DemandPanel(List.of("location", "item"), DAYS, 0, DAYS.firstDayOf(4), List.of(OLD)),
                    null,
                    (region, firstYear, lastYear) -> EventCalendar.NONE,
                    new Workers(1),
                    note -> {})
            .with(
                    KeyPatterns.none(),
                    new KeyPatterns<>(Map.of(
                            SeriesKey.of("", "new"), List.of(new Attributes(Map.of(), null, "old", null, null)))));

    private static double[] seenThroughLike(Study study, int origin) {
        Series series =
                new Series(NEW, study.panel().find(NEW).orElseThrow().history().before(origin));
        return Objects.requireNonNull(study.subjects(1).of(series).like())
                .history()
                .toArray();
    }

    @Test
    void nothingPastAnOriginIsSeenThroughLike() {
        assertThat(seenThroughLike(study, 4)).containsExactly(1, 2, 3, 4);
        assertThat(seenThroughLike(study, 2)).containsExactly(1, 2);
        assertThat(seenThroughLike(study.before(2), 2)).containsExactly(1, 2);
    }
}
