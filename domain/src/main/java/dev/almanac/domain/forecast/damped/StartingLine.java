package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.series.DemandHistory;

/** The level and trend just before a history's first period. */
record StartingLine(double level, double trend) {
    /** Once the start moves forecasts by less than this, later periods say nothing more about it. */
    private static final double FORGOTTEN = 1e-6;

    /** Under this share of its own size, the trend's effect cannot be told from the level's. */
    private static final double COLLINEAR = 1e-9;

    /**
     * The start that gives seasonally adjusted demand the least squared one-step errors. Errors are linear in it, so one
     * pass finds it, and the search is left with the constants alone.
     */
    static StartingLine fitting(double[] adjusted, Constants constants) {
        Line fromDemand = new Line(constants, adjusted[0], 0);
        Line perLevel = new Line(constants, 1, 0);
        Line perTrend = new Line(constants, 0, 1);
        // The normal equations' sums of products: l and b for the effects of level and trend, e for the error.
        double ll = 0;
        double lb = 0;
        double bb = 0;
        double le = 0;
        double be = 0;
        for (int t = 0; t < adjusted.length && perLevel.size() + perTrend.size() > FORGOTTEN; t++) {
            boolean known = DemandHistory.isKnown(adjusted[t]);
            double e = fromDemand.errorOn(adjusted[t], known);
            double l = -perLevel.errorOn(0, known);
            double b = -perTrend.errorOn(0, known);
            ll += l * l;
            lb += l * b;
            bb += b * b;
            le += l * e;
            be += b * e;
        }
        double determinant = ll * bb - lb * lb;
        double trend = determinant > COLLINEAR * ll * bb ? (ll * be - lb * le) / determinant : 0;
        return new StartingLine(adjusted[0] + (le - lb * trend) / ll, trend);
    }

    /** The part of the {@link Filter} that is linear. */
    private static final class Line {
        private final Constants constants;
        private double level;
        private double trend;

        Line(Constants constants, double level, double trend) {
            this.constants = constants;
            this.level = level;
            this.trend = trend;
        }

        double errorOn(double value, boolean known) {
            trend *= constants.phi();
            level += trend;
            double error = known ? value - level : 0;
            level += constants.alpha() * error;
            trend += constants.beta() * error;
            return error;
        }

        double size() {
            return Math.abs(level) + Math.abs(trend);
        }
    }
}
