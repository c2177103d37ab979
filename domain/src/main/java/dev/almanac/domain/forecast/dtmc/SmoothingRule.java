package dev.almanac.domain.forecast.dtmc;

import dev.almanac.domain.forecast.ModelSummary;

/** Brown's smoothing with a damped trend: equations 6, 7 and 16 of the paper. */
record SmoothingRule(double alpha, double delta, double phi) implements UpdateRule {
    static double gainOf(double alpha) {
        return alpha * (2 - alpha);
    }

    @Override
    public double learn(Level level, double error, int active, int lessons) {
        level.drift(phi);
        level.baseline += gainOf(alpha) * error;
        level.trend += trendGain() * error;
        if (active == 0 || level.baseline <= 0) {
            return 0;
        }
        // No demand at all makes the argument 1 − δ, so it stays positive.
        return Math.log(1 + delta * (1 - gainOf(alpha)) * error / level.baseline) / active;
    }

    @Override
    public double baselineGain(int active, int lessons) {
        return gainOf(alpha);
    }

    @Override
    public double trendGain() {
        return alpha * (alpha - phi + 1);
    }

    @Override
    public double[] searched() {
        return new double[] {alpha, delta, phi};
    }

    @Override
    public ModelSummary summary() {
        return ModelSummary.EMPTY
                .with("update", "smoothing")
                .with("alpha", alpha)
                .with("delta", delta)
                .with("phi", phi);
    }
}
