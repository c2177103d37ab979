package dev.almanac.domain.forecast.minvariance;

import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SmoothingConstantTest {
    @Test
    void givesTheFourConstantsOfThePapersTable() {
        double[] rho = {-0.1171, -0.1601, -0.3529, -0.0116};

        assertThat(values(4, i -> SmoothingConstant.closedForm(rho[i]).orElseThrow()))
                .containsExactly(new double[] {0.88, 0.84, 0.59, 0.99}, within(0.005));
    }

    @Test
    void hasNoClosedFormOutsideItsRange() {
        assertThat(List.of(-0.9, -0.5, 0.0, 0.3))
                .allMatch(rho -> SmoothingConstant.closedForm(rho).isEmpty());
    }

    @Test
    void recoversTheConstantThatMadeASyntheticSeries() {
        Random random = new Random(3);
        double[] series = new double[20_000];
        double level = 0;
        for (int t = 0; t < series.length; t++) {
            double error = random.nextGaussian();
            series[t] = level + error;
            level += 0.6 * error;
        }

        assertThat(SmoothingConstant.LEAST_VARIANCE.of(SmoothingConstant.rho(series), series))
                .isCloseTo(0.6, within(0.03));
    }

    @Test
    void triesConstantsFromOneHundredthToNinetyNine() {
        assertThat(SmoothingConstant.LEAST_VARIANCE.of(-1, repeat(25, 1, 3))).isEqualTo(0.01);
        assertThat(SmoothingConstant.LEAST_VARIANCE.of(1, values(50, t -> Math.sin(t / 3.0))))
                .isEqualTo(0.99);
    }
}
