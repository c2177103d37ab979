package dev.almanac.domain.forecast.auto;

import java.util.Arrays;

/**
 * A level that is a year wide, to measure the season against. In the first and last half year it has to be extrapolated,
 * and those periods count for less the more the level moves.
 */
final class YearLevel {

    /** The slope of the nearest half year is carried on nearly in full. */
    private static final double SLOPE_CARRIED = 0.8;

    /** A slope from a few periods is mostly noise, so its span is lengthened by this share of a year. */
    private static final double SPAN_ADDED = 0.05;

    final double[] level;
    final double[] weights;

    /** That of monthly totals, which holds the slow wandering that single periods do not show. */
    final double dispersion;

    private final Fit fit;
    private final int halfYear;
    private final int month;

    YearLevel(Fit fit, double periodsPerYear) {
        int year = (int) Math.round(periodsPerYear);
        this.fit = fit;
        halfYear = year / 2;
        month = Math.max(1, (int) Math.round(periodsPerYear / 12));
        level = new double[fit.length];
        weights = fit.weights.clone();

        fit.expose();
        double[] sold = Sums.running(fit.sold);
        double[] exposed = Sums.running(fit.exposed);
        int last = fit.length - halfYear - 1;
        if (last <= halfYear) {
            Arrays.fill(level, fit.ratio(sold[fit.length], exposed[fit.length]));
            dispersion = monthlyDispersion(0);
            return;
        }
        // A year of an even length is centred by counting each end for a half.
        int inner = 1 - year % 2;
        for (int t = halfYear; t <= last; t++) {
            int from = t - halfYear;
            int until = t + halfYear + 1;
            level[t] = fit.ratio(
                    sold[until] + sold[until - inner] - sold[from] - sold[from + inner],
                    exposed[until] + exposed[until - inner] - exposed[from] - exposed[from + inner]);
        }
        int span = Math.min(halfYear, last - halfYear);
        extrapolate(halfYear, -1, span, year);
        extrapolate(last, 1, span, year);
        dispersion = monthlyDispersion(fit.length > 2 * year ? halfYear : 0);
        discountEnds(last, span, periodsPerYear / 12);
    }

    private void extrapolate(int edge, int direction, int span, int year) {
        double slope = SLOPE_CARRIED * (level[edge] - level[edge - direction * span]) / (span + SPAN_ADDED * year);
        for (int step = 1; step <= halfYear; step++) {
            level[edge + direction * step] = Math.max(level[edge] / 2, level[edge] + slope * step);
        }
    }

    private double monthlyDispersion(int margin) {
        double squares = 0;
        double expectedSum = 0;
        for (int from = margin; from < fit.length - margin; from += month) {
            double excess = 0;
            for (int t = from, until = Math.min(fit.length, from + month); t < until; t++) {
                double expected = level[t] * fit.factors[t];
                double weight = fit.known[t] * fit.mean / (fit.mean + expected);
                excess += weight * (fit.clipped[t] - expected);
                expectedSum += weight * expected;
            }
            squares += excess * excess;
        }
        return Math.max(
                month > 1 ? fit.dispersion() : fit.leastDispersion(), expectedSum > 0 ? squares / expectedSum : 0);
    }

    /** An extrapolation may be out by as much as the level moves in that time. */
    private void discountEnds(int last, int span, double periodsPerMonth) {
        double squares = 0;
        double sizes = 0;
        for (int t = halfYear; t + span <= last; t++) {
            double move = level[t + span] - level[t];
            squares += move * move;
            sizes += (level[t] + level[t + span]) / 2 * (fit.mean + level[t]);
        }
        double atEnd = squares * fit.mean / sizes * periodsPerMonth * halfYear / span;
        for (int step = 1; step <= halfYear; step++) {
            double reach = (double) step / halfYear;
            double share = dispersion / (dispersion + atEnd * reach * reach);
            weights[halfYear - step] *= share;
            weights[last + step] *= share;
        }
    }
}
