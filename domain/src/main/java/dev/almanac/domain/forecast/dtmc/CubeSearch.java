package dev.almanac.domain.forecast.dtmc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The grid search of Gardner and McKenzie (1985): try the corners of a cube, centre a cube of half the size on the best
 * one, and stop when every side is under its tolerance. A parameter that is fixed or settled halves the corners.
 *
 * @param candidateAt makes the thing to be judged from a value for each range
 */
record CubeSearch<T>(List<Range> ranges, Function<double[], T> candidateAt) {
    record Range(double low, double high, double tolerance) {}

    /** The candidate in the middle of all ranges, for when there is nothing to judge by. */
    T middle() {
        return candidateAt.apply(middlePoint());
    }

    /** The candidate with the least loss of all that were tried; of equals, the first. */
    T minimise(ToDoubleFunction<T> loss) {
        double[] centre = middlePoint();
        double[] best = centre;
        double leastLoss = Double.POSITIVE_INFINITY;
        for (double size = 0.5; ; size /= 2) {
            List<double[]> corners = corners(centre, size);
            if (corners.size() == 1) {
                return candidateAt.apply(best);
            }
            double leastInCube = Double.POSITIVE_INFINITY;
            for (double[] corner : corners) {
                double cornerLoss = loss.applyAsDouble(candidateAt.apply(corner));
                if (cornerLoss < leastInCube) {
                    leastInCube = cornerLoss;
                    centre = corner;
                }
            }
            if (leastInCube < leastLoss) {
                leastLoss = leastInCube;
                best = centre;
            }
        }
    }

    private double[] middlePoint() {
        return ranges.stream()
                .mapToDouble(range -> (range.low() + range.high()) / 2)
                .toArray();
    }

    /** The corners of the cube whose sides are {@code size} times their ranges. */
    private List<double[]> corners(double[] centre, double size) {
        List<double[]> corners = List.of(centre);
        for (int i = 0; i < ranges.size(); i++) {
            double side = size * (ranges.get(i).high() - ranges.get(i).low());
            if (side >= ranges.get(i).tolerance()) {
                List<double[]> doubled = new ArrayList<>();
                for (double[] corner : corners) {
                    doubled.add(moved(corner, i, -side / 2));
                    doubled.add(moved(corner, i, side / 2));
                }
                corners = doubled;
            }
        }
        return corners;
    }

    private static double[] moved(double[] point, int dimension, double distance) {
        double[] moved = point.clone();
        moved[dimension] += distance;
        return moved;
    }
}
