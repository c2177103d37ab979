package dev.almanac.domain.series;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    @ParameterizedTest
    @ValueSource(doubles = {3, 0.25, 0.1, 16_777_217, 1e300, 1e-300, Double.NaN})
    void aHistoryLosesNoDigit(double demand) {
        DemandHistory history = DemandHistory.of(0, 0, 7, demand, 0);

        assertThat(history.toArray()).containsExactly(7, demand, 0);
        assertThat(Double.valueOf(history.at(2))).isEqualTo(Double.valueOf(demand));
        assertThat(history.before(3).toArray()).containsExactly(7, demand);
    }
}
