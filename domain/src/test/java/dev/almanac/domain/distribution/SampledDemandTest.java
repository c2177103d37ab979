package dev.almanac.domain.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SampledDemandTest {
    @Test
    void movesTheOutcomesToTheMeanThatItIsGiven() {
        DemandDistribution demand = DemandDistribution.sampled(20, new double[] {7, 1, 5, 3});

        assertThat(DoubleStream.of(0.01, 0.25, 0.26, 0.75, 0.99).map(demand::quantile))
                .containsExactly(17.0, 17.0, 19.0, 21.0, 23.0);
        assertThat(demand.variance()).isEqualTo(5);
    }

    @Test
    void keepsTheMeanWhenOutcomesFallBelowZero() {
        DemandDistribution demand = DemandDistribution.sampled(2, new double[] {-9, -3, 4, 8});

        assertThat(DoubleStream.of(0.2, 0.4, 0.6, 0.8).map(demand::quantile)).containsExactly(0.0, 0.0, 2.0, 6.0);
    }

    @Test
    void isCertainOfNoDemand() {
        assertThat(DemandDistribution.sampled(0, new double[] {-1, 1}).quantile(0.99))
                .isZero();
    }

    @Test
    void refusesOutcomesThatAreNotFinite() {
        assertThatThrownBy(() -> DemandDistribution.sampled(1, new double[] {1, Double.NaN}))
                .isInstanceOf(ArithmeticException.class);
    }
}
