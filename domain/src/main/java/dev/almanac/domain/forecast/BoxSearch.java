package dev.almanac.domain.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Finds the parameters with the least loss, each within its range, by Nelder and Mead's simplex. The simplex moves
 * through angles whose sines place the parameters, so it reaches a bound without collapsing against it. The search is
 * deterministic, and immutable, so threads can share one.
 */
public final class BoxSearch {
    /** Where a parameter may lie, and where the search for it starts. */
    public record Range(double least, double most, double start) {
        public Range {
            if (!(least <= start && start <= most && Double.isFinite(most - least))) {
                throw new IllegalArgumentException("No range from " + least + " to " + most + " holds " + start);
            }
        }

        public static Range fixed(double value) {
            return new Range(value, value, value);
        }

        /** Fixed at the value that a user gave, or else this range. */
        public Range unless(Optional<Double> given) {
            return given.map(Range::fixed).orElse(this);
        }

        public boolean isFree() {
            return least < most;
        }

        private double at(double angle) {
            return Math.min(most, least + (most - least) * (1 + Math.sin(angle)) / 2);
        }

        private double angleOf(double value) {
            return Math.asin(2 * (value - least) / (most - least) - 1);
        }
    }

    /** In radians; about a fifth of a range in its middle. */
    private static final double FIRST_STEP = 0.4;

    /** In radians; it places a parameter to a two-thousandth of its range, finer than any history can. */
    private static final double TOLERANCE = 1e-3;

    /** A simplex needs evaluations in proportion to the square of its dimension; few need half of these. */
    private static final int EVALUATIONS_PER_SQUARED_DIMENSION = 100;

    private final List<Range> ranges;
    private final int[] free;
    private final int gridPoints;

    private BoxSearch(List<Range> ranges, int gridPoints) {
        this.ranges = List.copyOf(ranges);
        this.free = IntStream.range(0, ranges.size())
                .filter(i -> ranges.get(i).isFree())
                .toArray();
        this.gridPoints = gridPoints;
    }

    public static BoxSearch over(Range... ranges) {
        return new BoxSearch(List.of(ranges), 0);
    }

    /**
     * The same search for a loss that may have several valleys. It first tries a grid with this many points along
     * each free range, closer together near the bounds, and starts from the best if that beats the ranges' start.
     */
    public BoxSearch afterGridOf(int points) {
        return new BoxSearch(ranges, points);
    }

    /** How many parameters are really searched. */
    public int freeCount() {
        return free.length;
    }

    /**
     * The best point seen, with a value for each range in order; the start if none is better. A loss that is not finite
     * counts as worse than any other. The loss must neither keep nor change the array that it is given.
     */
    public double[] minimise(ToDoubleFunction<double[]> loss) {
        Trials trials = new Trials(loss);
        if (free.length == 0) {
            return trials.best;
        }
        trials.tryPoint();
        scanGrid(trials);
        double[] angles = new double[free.length];
        Arrays.setAll(angles, i -> ranges.get(free[i]).angleOf(trials.best[free[i]]));
        try {
            new SimplexOptimizer(new SimplePointChecker<>(-1, TOLERANCE))
                    .optimize(
                            new ObjectiveFunction(trials::tryAngles),
                            GoalType.MINIMIZE,
                            new InitialGuess(angles),
                            new NelderMeadSimplex(free.length, FIRST_STEP),
                            new MaxEval(EVALUATIONS_PER_SQUARED_DIMENSION * free.length * free.length));
        } catch (TooManyEvaluationsException stillCreeping) {
            // Along a valley this flat, the best point so far is as good as its end.
        }
        return trials.best;
    }

    private void scanGrid(Trials trials) {
        double[] angles = new double[free.length];
        for (int node = 0; node < Math.pow(gridPoints, free.length); node++) {
            for (int i = 0, digits = node; i < free.length; i++, digits /= gridPoints) {
                angles[i] = Math.PI * ((digits % gridPoints + 0.5) / gridPoints - 0.5);
            }
            trials.tryAngles(angles);
        }
    }

    /** Evaluates points and remembers the best. */
    private final class Trials {
        private final ToDoubleFunction<double[]> loss;
        private final double[] point = ranges.stream().mapToDouble(Range::start).toArray();
        private final double[] best = point.clone();
        private double leastLoss = Double.POSITIVE_INFINITY;

        Trials(ToDoubleFunction<double[]> loss) {
            this.loss = loss;
        }

        double tryAngles(double[] angles) {
            for (int i = 0; i < free.length; i++) {
                point[free[i]] = ranges.get(free[i]).at(angles[i]);
            }
            return tryPoint();
        }

        double tryPoint() {
            double value = loss.applyAsDouble(point);
            if (!Double.isFinite(value)) {
                return Double.POSITIVE_INFINITY;
            }
            if (value < leastLoss) {
                leastLoss = value;
                System.arraycopy(point, 0, best, 0, point.length);
            }
            return value;
        }
    }
}
