package dev.almanac.domain.forecast.winters;

/** The smoothing of level, trend and indices. */
record Constants(double alpha, double beta, double gamma) {
    static Constants at(double[] point) {
        return new Constants(point[0], point[1], point[2]);
    }

    /** How much of a surprise shows in demand {@code lag} periods later, to first order and without the indices. */
    double response(int lag, int cycle) {
        return lag == 0 ? 1 : alpha * (1 + lag * beta) + (lag % cycle == 0 ? gamma * (1 - alpha) : 0);
    }
}
