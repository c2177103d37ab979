package dev.almanac.domain.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.forecast.BoxSearch.Range;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class BoxSearchTest {
    private static final Range UNIT = new Range(0, 1, 0.5);

    @Test
    void followsRosenbrocksValleyToItsEnd() {
        Range wide = new Range(-2, 2, -1);
        double[] best = BoxSearch.over(wide, wide).minimise(x -> 100 * square(x[1] - x[0] * x[0]) + square(1 - x[0]));

        assertThat(best).containsExactly(new double[] {1, 1}, within(0.01));
    }

    @Test
    void findsAnyMinimumOnALine() {
        for (int percent = 0; percent <= 100; percent++) {
            double target = percent / 100.0;
            assertThat(BoxSearch.over(UNIT).minimise(x -> square(x[0] - target))[0])
                    .isCloseTo(target, within(0.002));
        }
    }

    @Test
    void stopsAtBoundsAndLeavesFixedParametersAlone() {
        BoxSearch search = BoxSearch.over(UNIT, UNIT.unless(Optional.of(7.0)), UNIT, UNIT.unless(Optional.empty()));
        double[] best = search.minimise(x -> square(x[0] + 1) + square(x[1]) + square(x[2] - 3) + square(x[3] - 0.3));

        assertThat(best).containsExactly(new double[] {0, 7, 1, 0.3}, within(0.002));
        assertThat(search.freeCount()).isEqualTo(3);
    }

    @Test
    void hasNothingToDoWithoutAFreeParameter() {
        assertThat(BoxSearch.over().minimise(x -> 1)).isEmpty();
        assertThat(BoxSearch.over(Range.fixed(2)).minimise(x -> 1)).containsExactly(2);
    }

    @Test
    void avoidsPointsWhoseLossIsNotFinite() {
        assertThat(BoxSearch.over(UNIT).minimise(x -> x[0] > 0.6 ? Double.NaN : -x[0])[0])
                .isBetween(0.595, 0.6);
        assertThat(BoxSearch.over(UNIT, UNIT).minimise(x -> Double.NaN)).containsExactly(0.5, 0.5);
    }

    @Test
    void findsTheDeeperValleyFromAGrid() {
        ToDoubleFunction<double[]> twoValleys = x -> Math.min(square(x[0] - 0.9), square(x[0] - 0.1) - 0.01);
        BoxSearch search = BoxSearch.over(new Range(0, 1, 0.9));

        assertThat(search.minimise(twoValleys)[0]).isCloseTo(0.9, within(0.002));
        assertThat(search.afterGridOf(3).minimise(twoValleys)[0]).isCloseTo(0.1, within(0.002));
    }

    @Test
    void givesTheBestPointSeenWhenTheLossNeverSettles() {
        double[] last = new double[2];
        int[] calls = {0};
        double[] best = BoxSearch.over(UNIT, UNIT).minimise(x -> {
            System.arraycopy(x, 0, last, 0, 2);
            return - ++calls[0];
        });

        assertThat(best).containsExactly(last);
    }

    @Test
    void refusesAStartOutsideItsRange() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Range(0, 1, 2));
    }

    private static double square(double x) {
        return x * x;
    }
}
