package dev.almanac.domain.forecast.dtmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.forecast.dtmc.CubeSearch.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CubeSearchTest {
    private static final Range ALPHA = new Range(0.02, 0.2, 0.005);
    private static final Range DELTA = new Range(0.03, 0.2, 0.01);
    private static final Range PHI = new Range(0, 1, 0.05);

    @Property(seed = "1985")
    void findsTheBottomOfABowlWithinTheTolerances(@ForAll long seed) {
        Random random = new Random(seed);
        List<Range> ranges = List.of(ALPHA, DELTA, PHI);
        double[] bottom = ranges.stream()
                .mapToDouble(range -> random.nextDouble(range.low(), range.high()))
                .toArray();

        double[] found = search(ALPHA, DELTA, PHI).minimise(point -> IntStream.range(0, 3)
                .mapToDouble(
                        i -> Math.pow((point[i] - bottom[i]) / ranges.get(i).tolerance(), 2))
                .sum());

        for (int i = 0; i < 3; i++) {
            assertThat(found[i]).isCloseTo(bottom[i], within(ranges.get(i).tolerance()));
        }
    }

    @Test
    void centresACubeOfHalfTheSizeOnTheBestCorner() {
        assertThat(tried(new Range(0, 16, 2)).stream().map(point -> point[0]))
                .containsExactly(4.0, 12.0, 2.0, 6.0, 1.0, 3.0);
    }

    @Test
    void triesEightCornersAndFourWhenPhiIsFixed() {
        // Delta and phi settle after four cubes. Alpha needs a fifth, which has two corners.
        assertThat(tried(ALPHA, DELTA, PHI)).hasSize(4 * 8 + 2);
        assertThat(tried(ALPHA, DELTA, new Range(0, 0, 0.05)))
                .hasSize(4 * 4 + 2)
                .allMatch(point -> point[2] == 0);
    }

    @Test
    void staysInsideItsRanges() {
        assertThat(tried(ALPHA, DELTA, PHI)).allMatch(point -> point[0] > 0.02 && point[1] > 0.03 && point[2] > 0);
    }

    @Test
    void keepsAnEarlyCornerThatNoLaterOneBeats() {
        assertThat(search(new Range(0, 16, 2)).minimise(point -> point[0] == 12 ? 0 : 1))
                .containsExactly(12);
    }

    @Test
    void triesNothingWhenAllIsFixed() {
        assertThat(tried(new Range(0.3, 0.3, 0.005))).isEmpty();
    }

    /** The points that are tried when smaller is always better. */
    private static List<double[]> tried(Range... ranges) {
        List<double[]> points = new ArrayList<>();
        search(ranges).minimise(point -> {
            points.add(point);
            return Arrays.stream(point).sum();
        });
        return points;
    }

    private static CubeSearch<double[]> search(Range... ranges) {
        return new CubeSearch<>(List.of(ranges), point -> point);
    }
}
