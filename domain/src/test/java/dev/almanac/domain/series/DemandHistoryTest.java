package dev.almanac.domain.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemandHistoryTest {
    @Test
    void startsAtTheFirstSale() {
        DemandHistory history = DemandHistory.of(10, 0, DemandHistory.UNKNOWN, 3, 0, 5);

        assertThat(history.firstPeriod()).isEqualTo(12);
        assertThat(history.toArray()).containsExactly(3, 0, 5);
        assertThat(DemandHistory.of(10, 0, 0).isEmpty()).isTrue();
        assertThat(DemandHistory.of(10, 0, 0).endPeriod()).isEqualTo(12);
    }

    @Test
    void nothingLaterCanBeReachedThroughItsPast() {
        DemandHistory past = DemandHistory.of(10, 1, 2, 3, 4).before(12);

        assertThat(past.toArray()).containsExactly(1, 2);
        assertThat(past.known()).containsExactly(1.0, 2.0);
        assertThat(past.before(14).toArray()).containsExactly(1, 2);
        assertThat(past.before(5).isEmpty()).isTrue();
        assertThatThrownBy(() -> past.at(12)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.POSITIVE_INFINITY})
    void refusesWhatIsNoDemand(double value) {
        assertThatThrownBy(() -> DemandHistory.of(0, 1, value)).isInstanceOf(IllegalArgumentException.class);
    }
}
