package dev.almanac.domain.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EasterTest {
    /** The earliest and latest dates possible, and the years that the simple rule gets wrong, are among these. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1818-03-22",
                "1943-04-25",
                "1954-04-18",
                "1981-04-19",
                "2008-03-23",
                "2024-03-31",
                "2026-04-05",
                "2038-04-25",
                "2049-04-18"
            })
    void fallsOnItsKnownDates(LocalDate easter) {
        assertThat(Easter.in(easter.getYear())).isEqualTo(easter);
    }
}
