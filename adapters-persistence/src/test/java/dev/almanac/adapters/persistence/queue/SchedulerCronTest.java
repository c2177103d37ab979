package dev.almanac.adapters.persistence.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.application.dataset.Cron;
import dev.almanac.domain.input.BadInputException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchedulerCronTest {
    private final Cron cron = new SchedulerCron();

    /** In Berlin, 02:30 does not exist on 28 March 2027, and comes twice on 31 October. */
    @ParameterizedTest
    @CsvSource({
        "2027-03-27T01:30:00Z, 2027-03-28T01:30:00Z, 2027-03-29T00:30:00Z",
        "2027-10-30T00:30:00.400Z, 2027-10-31T00:30:00Z, 2027-11-01T01:30:00Z"
    })
    void halfPastTwoComesOnceOnTheDaysThatTheClocksChange(Instant before, Instant thatDay, Instant dayAfter) {
        assertThat(Stream.iterate(before, time -> cron.next("30 2 * * *", ZoneId.of("Europe/Berlin"), time))
                        .skip(1)
                        .limit(2))
                .containsExactly(thatDay, dayAfter);
    }

    @ParameterizedTest
    @CsvSource({
        "0 6 * * MON-FRI, 2026-12-28T06:00",
        "0 0 1 * *, 2027-01-01T00:00",
        "*/20 * * * * *, 2026-12-25T12:00:20",
        "@daily, 2026-12-26T00:00"
    })
    void theUsualFormsAreRead(String expression, LocalDateTime next) {
        assertThat(cron.next(expression, LocalDateTime.parse("2026-12-25T12:00")))
                .isEqualTo(next);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nightly", "61 2 * * *", "0 0 30 2 *", "-", "* * * *", "*/0 * * * *", ", * * * *"})
    void whatNamesNoTimeIsRefused(String expression) {
        assertThatThrownBy(() -> cron.next(expression, LocalDateTime.parse("2026-12-25T12:00")))
                .isInstanceOf(BadInputException.class);
    }
}
