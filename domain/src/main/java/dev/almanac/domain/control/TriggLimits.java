package dev.almanac.domain.control;

import dev.almanac.domain.input.BadInputException;
import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/**
 * Limits that Trigg's signal stays inside as often as a normal variable stays inside so many sigmas. The signal cannot
 * pass 1, so multiples of its standard deviation, 1.2·√(λ/(2−λ)), soon give a limit that it never reaches.
 */
final class TriggLimits {
    private static final double[] LAMBDAS = {0.05, 0.1, 0.2, 0.3};
    private static final double[] SIGMAS = {0, 1, 2, 3};

    /** Table 1 of Godfrey and Powell, but for λ = 0.3: a simulation does not bear that column out, and stands here. */
    private static final double[][] LIMITS = {
        {0, 0.198, 0.382, 0.528}, {0, 0.289, 0.523, 0.718}, {0, 0.428, 0.720, 0.896}, {0, 0.548, 0.855, 0.970}
    };

    private TriggLimits() {}

    static double at(double lambda, double sigmas) {
        UnivariateFunction[] bySigmas = Arrays.stream(LIMITS)
                .map(limits -> new LinearInterpolator().interpolate(SIGMAS, limits))
                .toArray(UnivariateFunction[]::new);
        if (lambda < LAMBDAS[0] || lambda > LAMBDAS[LAMBDAS.length - 1] || sigmas > SIGMAS[SIGMAS.length - 1]) {
            throw new BadInputException(
                    "The Trigg chart has no limit of " + sigmas + " sigma at lambda " + lambda + ".",
                    "Use a lambda from 0.05 to 0.3 and limits of at most 3, or chart=ewma.");
        }
        double[] atSigmas = Arrays.stream(bySigmas)
                .mapToDouble(limit -> limit.value(sigmas))
                .toArray();
        // The signal's spread grows about as the root of lambda.
        double[] roots = Arrays.stream(LAMBDAS).map(Math::sqrt).toArray();
        return new LinearInterpolator().interpolate(roots, atSigmas).value(Math.sqrt(lambda));
    }
}
