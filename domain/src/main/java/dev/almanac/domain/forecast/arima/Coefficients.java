package dev.almanac.domain.forecast.arima;

import dev.almanac.domain.forecast.BoxSearch.Range;
import dev.almanac.domain.forecast.ModelSummary;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The autoregressive and moving-average polynomials of a model's plain or seasonal part, in powers of B^lag. */
record Coefficients(LagPolynomial ar, LagPolynomial ma, int lag) {
    /** Stationary, though a weekly pattern may take twenty years to fade. */
    private static final Range AR_PARTIAL = new Range(-0.999, 0.999, 0);

    /** Nearer to 1, the start would never be forgotten, and a change in level never learnt. */
    private static final Range MA_PARTIAL = new Range(-0.98, 0.98, 0);

    static Stream<Range> rangesOf(Order order) {
        return IntStream.range(0, order.coefficients()).mapToObj(i -> i < order.ar() ? AR_PARTIAL : MA_PARTIAL);
    }

    /** Reads a point of {@link #rangesOf(Order)}, which starts at index {@code from}. */
    static Coefficients at(double[] point, int from, Order order, int lag) {
        int split = from + order.ar();
        return new Coefficients(
                LagPolynomial.withPartials(Arrays.copyOfRange(point, from, split), lag),
                LagPolynomial.withPartials(Arrays.copyOfRange(point, split, split + order.ma()), lag),
                lag);
    }

    /** Adds them with the signs that they have on the right-hand side: y = ar1·y₋₁ + … + e + ma1·e₋₁ + … */
    ModelSummary addTo(ModelSummary summary, String prefix) {
        ModelSummary more = summary;
        for (int i = 1; i * lag <= ar.degree(); i++) {
            more = more.with(prefix + "ar" + i, 0 - ar.at(i * lag));
        }
        for (int i = 1; i * lag <= ma.degree(); i++) {
            more = more.with(prefix + "ma" + i, ma.at(i * lag));
        }
        return more;
    }
}
