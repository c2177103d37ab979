package dev.almanac.domain.forecast.damped;

import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The first differences of demand without a season, under either form of the damped trend, for errors of variance 1.
 * They are stationary while φ &lt; 1.
 *
 * @param theta the paper's α: one minus the usual one
 * @param gain the paper's 1 − β: the usual β
 * @param random whether the trend lasts with probability φ, rather than shrinks by φ
 */
record DifferenceProcess(double theta, double gain, double phi, boolean random) {
    /** The mismatch need not be monotonic, so the root is first bracketed in this many steps. */
    private static final int BRACKETS = 50;

    private static final double ACCURACY = 1e-12;
    private static final int MOST_EVALUATIONS = 200;

    static DifferenceProcess standard(Constants constants) {
        return new DifferenceProcess(1 - constants.alpha(), constants.beta(), constants.phi(), false);
    }

    double autocovariance(int lag) {
        return switch (lag) {
            case 0 -> trendVariance() + 1 + theta * theta - 2 * theta * phi * gain;
            case 1 -> phi * tail() - theta;
            default -> Math.pow(phi, lag) * tail();
        };
    }

    /**
     * The random form that has this standard form's autocorrelations, and so its forecasts. There is none if the level
     * would need a negative α.
     */
    Optional<DifferenceProcess> matchingRandomForm() {
        if (gain == 0 || phi == 0 || phi == 1) {
            return Optional.of(new DifferenceProcess(theta, gain, phi, true));
        }
        UnivariateFunction excess = ratio -> ratio * randomForm(ratio).autocovariance(0) - autocovariance(0);
        if (excess.value(1) <= ACCURACY) {
            return Optional.of(randomForm(1));
        }
        // The random coefficient adds variance, so the errors must have less: the ratio lies between theta and 1.
        double step = (1 - Math.max(theta, ACCURACY)) / BRACKETS;
        for (int i = 1; i <= BRACKETS; i++) {
            double ratio = 1 - i * step;
            if (excess.value(ratio) <= 0) {
                return Optional.of(randomForm(
                        new BrentSolver(ACCURACY).solve(MOST_EVALUATIONS, excess, ratio, 1 - (i - 1) * step)));
            }
        }
        return Optional.empty();
    }

    /** The random form that, with errors of {@code ratio} times the variance, agrees with this one from lag 1 on. */
    private DifferenceProcess randomForm(double ratio) {
        double matchedTheta = theta / ratio;
        double wantedTail = tail() / ratio;
        // Its tail is a·gain² + b·gain; this is the positive root, in the form that does not cancel.
        double a = phi / (1 - phi);
        double b = 1 - matchedTheta * phi;
        double matchedGain = 2 * wantedTail / (b + Math.sqrt(b * b + 4 * a * wantedTail));
        return new DifferenceProcess(matchedTheta, matchedGain, phi, true);
    }

    /** The variance of the part of the trend that lasts into a period. */
    private double trendVariance() {
        return gain * gain * (random ? phi / (1 - phi) : phi * phi / (1 - phi * phi));
    }

    /** From lag 2 on, the autocovariance is this times φ^lag. */
    private double tail() {
        return trendVariance() + gain - theta * phi * gain;
    }
}
