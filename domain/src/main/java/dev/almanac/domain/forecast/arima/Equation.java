package dev.almanac.domain.forecast.arima;

/** ar(B)·(differencing(B)·demand − mean) = ma(B)·error, with the seasonal parts multiplied in. */
record Equation(LagPolynomial differencing, LagPolynomial ar, LagPolynomial ma, double mean) {
    /** How many periods back the equation looks. */
    int memory() {
        return Math.max(differencing.degree(), Math.max(ar.degree(), ma.degree()));
    }

    /** How much of a surprise shows in the demand 0, 1, 2, … periods later: the ψ weights. */
    double[] response(int horizon) {
        return ma.over(ar.times(differencing), horizon);
    }
}
