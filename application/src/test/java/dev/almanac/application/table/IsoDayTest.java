package dev.almanac.application.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsoDayTest {
    @Test
    void readsEveryDayInRange() {
        assertThat(LocalDate.of(1900, 1, 1).datesUntil(LocalDate.of(2200, 1, 1)))
                .allMatch(day -> IsoDay.of(day.toString()) == day.toEpochDay());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1970-01-03 00:00", "1970-01-03T23:59", "1970-01-03 23:59:59"})
    void passesOverALocalTime(String text) {
        assertThat(IsoDay.of(text)).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "2026-02-29",
                "2026-03-00",
                "2026-13-01",
                "1899-12-31",
                "2200-01-01",
                "20x6-01-01",
                "2026-01-1x",
                "2026/01-01",
                "2026-01-01 24:00",
                "2026-01-01 12:60",
                "2026-01-01+12:00",
                "2026-01-01 23:00+01",
                "2026-01-01 11:00 pm",
                "2026-01-01T23:00:00Z"
            })
    void leavesAllElseToTheFullReader(String text) {
        assertThat(IsoDay.of(text)).isEqualTo(IsoDay.NONE);
    }
}
