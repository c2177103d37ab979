package dev.almanac.domain.forecast.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.EventCalendar;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.forecast.Subject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CensusTest {

    private static final DemandCalendar CALENDAR =
            new DemandCalendar(TimeAxis.days(Workdays.EVERY_DAY), 0, 10, EventCalendar.NONE);

    @Test
    void aGroupOfOneOrOfAllIsNotPooled() {
        Census census = new Census(List.of(series("A", "X"), series("A", "Y"), series("B", "Z"))::forEach);
        Census oneItem = new Census(List.of(series("A", "X"), series("A", "Y"))::forEach);

        assertThat(census.groupings()).isEqualTo(Map.of("item", 1L));
        assertThat(census.isPooled(new Group("item", "B"))).isFalse();
        assertThat(oneItem.groupings()).isEmpty();
        assertThat(oneItem.isPooled(Group.ALL)).isTrue();
    }

    /** Of 20,002 items in two locations each, the last by name is in a third too. */
    @Test
    void onlyTheLargestGroupsOfAGroupingArePooled() {
        Census census = new Census(visit -> {
            for (int item = 10_000; item <= 30_001; item++) {
                visit.accept(series("I" + item, "X"));
                visit.accept(series("I" + item, "Y"));
            }
            visit.accept(series("I30001", "Z"));
        });

        assertThat(census.groupings()).containsExactly(entry("location", 2L), entry("item", 20_000L));
        assertThat(Stream.of("I29998", "I29999", "I30000", "I30001")
                        .map(item -> census.isPooled(new Group("item", item))))
                .containsExactly(true, false, false, true);
    }

    private static Subject series(String item, String location) {
        return Panels.series(item, location, CALENDAR, 1, 2, 3, 4);
    }
}
