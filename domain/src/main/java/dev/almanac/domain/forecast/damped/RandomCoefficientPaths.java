package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.forecast.Spread;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;

/**
 * Simulated futures of the random coefficient form (McKenzie and Gardner 2010, equations 11 to 13, 18 to 21 and 25 to
 * 27). In each period the trend lasts whole with probability φ, and is otherwise gone.
 */
final class RandomCoefficientPaths implements Spread {
    /** Fifty paths lie beyond a 95% quantile, which places it to about 4% of its distance from the mean. */
    private static final int PATHS = 1000;

    /** Large multiplicative errors compound without limit, so on a path they stop at this many times the forecast's. */
    private static final double MOST_NOISE_GROWTH = 10;

    private static final long SEED = 2010;

    /** Each period deals these out afresh, so its own errors are as normal as so many can be, and not just on average. */
    private static final double[] NORMAL_SCORES = normalScores();

    /** By step and path, how far demand lay from the forecast. Floats, as thousands of forecasts may be held at once. */
    private final float[][] deviations;

    private final double[] noise;

    /** The arrays give each step's forecast, and the standard deviation of its own error. */
    RandomCoefficientPaths(Variant variant, Constants constants, State state, double[] means, double[] noise) {
        this.deviations = new float[means.length][PATHS];
        this.noise = noise;
        RandomGenerator random = new Well19937c(SEED);
        double sigma = Math.sqrt(state.noise().value());
        int[] deal = MathArrays.natural(PATHS);
        Filter[] paths = new Filter[PATHS];
        Arrays.setAll(paths, path -> new Filter(variant, constants, state));
        // Step by step, not path by path, so that a longer horizon leaves the earlier steps as they were.
        for (int step = 0; step < means.length; step++) {
            shuffle(deal, random);
            for (int path = 0; path < PATHS; path++) {
                double lasts = random.nextDouble() < constants.phi() ? 1 : 0;
                double expected = paths[path].forecast(lasts);
                double size = Math.min(sigma * paths[path].errorScale(expected), MOST_NOISE_GROWTH * noise[step]);
                double error = size * NORMAL_SCORES[deal[path]];
                paths[path].advance(lasts, error);
                deviations[step][path] = (float) (expected + error - means[step]);
            }
        }
        if (means.length > 0) {
            // A path that has overflowed stays so. Fail now, while the caller can still fall back.
            around(0, means.length - 1, new double[] {1});
        }
    }

    @Override
    public DemandDistribution around(double mean, int firstStep, double[] shares) {
        double[] totals = new double[PATHS];
        double withinPeriods = 0;
        for (int i = 0; i < shares.length; i++) {
            for (int path = 0; path < PATHS; path++) {
                totals[path] += shares[i] * deviations[firstStep + i][path];
            }
            // Half a week has half the week's own noise, not a quarter of it.
            withinPeriods += shares[i] * (1 - shares[i]) * Math.pow(noise[firstStep + i], 2);
        }
        for (int path = 0; path < PATHS; path++) {
            totals[path] += Math.sqrt(withinPeriods) * NORMAL_SCORES[path];
        }
        return DemandDistribution.sampled(mean, totals);
    }

    private static double[] normalScores() {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        return IntStream.range(0, PATHS)
                .mapToDouble(i -> normal.inverseCumulativeProbability((i + 0.5) / PATHS))
                .toArray();
    }

    /** Commons Math's shuffle does the same, but builds a distribution for each element. */
    private static void shuffle(int[] values, RandomGenerator random) {
        for (int i = values.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int value = values[i];
            values[i] = values[other];
            values[other] = value;
        }
    }
}
