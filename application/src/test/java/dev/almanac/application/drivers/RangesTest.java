package dev.almanac.application.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.domain.calendar.Driver;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RangesTest {
    private static Driver range(int first, int last, double value) {
        return new Driver("promo", LocalDate.ofEpochDay(first), LocalDate.ofEpochDay(last), value);
    }

    @Test
    void anyOrderGivesTheSameJoinedRanges() {
        List<Driver> rows = new ArrayList<>(List.of(
                range(1, 2, 1),
                range(3, 3, 1),
                range(2, 6, 1),
                range(7, 8, 2),
                range(7, 8, 2),
                range(9, 9, 1),
                range(11, 12, 1)));
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Collections.shuffle(rows, random);
            Ranges ranges = new Ranges();

            assertThat(rows.stream().flatMap(row -> ranges.add(row).stream())).isEmpty();
            assertThat(ranges.stream())
                    .containsExactly(range(1, 6, 1), range(7, 8, 2), range(9, 9, 1), range(11, 12, 1));
        }
    }

    @Test
    void twoValuesClashExactlyWhenTheyShareADay() {
        for (int first = 0; first < 10; first++) {
            for (int last = first; last < 10; last++) {
                Ranges ranges = new Ranges();
                ranges.add(range(2, 3, 1));
                ranges.add(range(4, 6, 2));

                assertThat(ranges.add(range(first, last, 1)).isPresent()).isEqualTo(first <= 6 && last >= 4);
            }
        }
    }
}
