package dev.almanac.domain.forecast.damped;

/**
 * The shares of an error that go to level, trend and season, and the share of the trend that lasts into the next
 * period. McKenzie and Gardner write 1 − α and 1 − β for the first two; these are the usual ones.
 */
record Constants(double alpha, double beta, double gamma, double phi) {
    /** How much of a surprise shows in the demand 0, 1, 2, … periods later. */
    double[] response(int horizon, int seasonLength) {
        double[] response = new double[horizon];
        double trendSteps = 0; // φ + φ² + … + φ^lag
        for (int lag = 0; lag < horizon; lag++) {
            response[lag] = lag == 0 ? 1 : alpha + beta * trendSteps + (lag % seasonLength == 0 ? gamma : 0);
            trendSteps = phi * (1 + trendSteps);
        }
        return response;
    }
}
