package dev.almanac.domain.forecast.dtmc;

import dev.almanac.domain.forecast.ModelSummary;

/**
 * The stochastic gradient rule of the paper's appendix, equation 31. The logarithm of the baseline is one more
 * attribute, always active, and there is no trend. The step size starts at gamma and falls like 1/k to the floor.
 */
record GradientRule(double gamma, double floor) implements UpdateRule {
    /** The step size has halved after this many periods; a plain 1/k would stop before each month was seen once. */
    private static final double HALVING = 100;

    @Override
    public double phi() {
        return 0;
    }

    @Override
    public double learn(Level level, double error, int active, int lessons) {
        double relativeError = error / level.baseline;
        double step = baselineGain(active, lessons) * relativeError;
        // Steps act through exp, so after a sale many times the forecast they would overshoot without bound.
        if (relativeError > 0) {
            step = Math.min(step, Math.log1p(relativeError) / (active + 1));
        }
        level.baseline *= Math.exp(step);
        return step;
    }

    @Override
    public double baselineGain(int active, int lessons) {
        return Math.max(floor, gamma / (1 + lessons / HALVING)) / 2 / (active + 1);
    }

    @Override
    public double trendGain() {
        return 0;
    }

    @Override
    public double[] searched() {
        return new double[] {floor};
    }

    @Override
    public ModelSummary summary() {
        return ModelSummary.EMPTY
                .with("update", "gradient")
                .with("gamma", gamma)
                .with("gamma-floor", floor);
    }
}
