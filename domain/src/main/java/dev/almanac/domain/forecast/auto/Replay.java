package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.series.DemandHistory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Runs the smoothers through a history, and scores what they would have forecast from each origin on the way. */
final class Replay {

    /** Origins in the first quarter year, or the first third of a short history, have too little behind them. */
    private static final double WARM_UP_YEARS = 0.25;

    /** Errors grow with the level, so they are divided by it, but never by much less than the series' mean. */
    private static final double LEAST_LEVEL = 0.2;

    /** Windows that overlap repeat each other: it takes about this share of one to make a new trial. */
    private static final double NEW_TRIAL = 0.7;

    /** Errors below this share of the mean are rounding. */
    private static final double EXACT = 1e-6;

    final TimeAxis axis;
    final double[] demand;
    /** The demand with strays cut back. */
    final double[] taken;

    final double[] factors;

    /** What the smoothers said before each period that is an origin. The last origin is a stride before the end. */
    final List<Origin> origins = new ArrayList<>();

    private final Pace pace;
    private final int sales;
    private final double[][] products = new double[Pace.BANDS][Projections.COUNT * Projections.COUNT];
    private final double[] trials = new double[Pace.BANDS];

    /** @param next the index of the first period that it had not seen */
    record Origin(int next, Projections projections) {}

    Replay(DemandHistory history, double[] factors, double dispersion, TimeAxis axis) {
        this.axis = axis;
        this.pace = Pace.of(axis);
        this.demand = history.toArray();
        this.taken = new double[demand.length];
        this.factors = factors;

        double warmUp = Math.min(
                demand.length / 3.0, Math.max(Census.LEAST_HISTORY, WARM_UP_YEARS * Pace.periodsPerYear(axis)));
        Smoothers smoothers = new Smoothers(axis, dispersion);
        double[] sold = new double[demand.length + 1];
        double[] exposed = new double[demand.length + 1];
        for (int t = 0; t < demand.length; t++) {
            if (t > warmUp && (demand.length - t) % pace.stride == 0) {
                origins.add(new Origin(t, smoothers.projections()));
            }
            double weight = DemandHistory.isKnown(demand[t]) ? Fit.weightInLevel(factors[t]) : 0;
            taken[t] = smoothers.observe(demand[t], factors[t]);
            sold[t + 1] = sold[t] + weight * taken[t];
            exposed[t + 1] = exposed[t] + weight * factors[t];
        }
        Collections.reverse(origins);
        sales = smoothers.sales();
        double mean = sold[demand.length] / exposed[demand.length];
        for (int band = 0; band < Pace.BANDS && mean > 0; band++) {
            score(band, sold, exposed, mean);
        }
    }

    /** The mean products of the projections' errors in a band, over the mean squared error of the best plain level. */
    double[] products(int band) {
        return products[band];
    }

    /** About how many independent trials those rest on. A series has no more of them than sales. */
    double trials(int band) {
        return Math.min(trials[band], sales);
    }

    /** How many known periods follow the earliest origin. */
    int scoredPeriods() {
        int count = 0;
        for (int t = origins.isEmpty()
                        ? demand.length
                        : origins.get(origins.size() - 1).next();
                t < demand.length;
                t++) {
            count += DemandHistory.isKnown(demand[t]) ? 1 : 0;
        }
        return count;
    }

    /** By how much the slowest level does worse than a fast one, as a logarithm. About 0 for noise around a mean. */
    double restlessness() {
        return trials[0] == 0 ? 0 : Math.log(squared(0, Smoothers.SPEEDS - 1) / squared(0, 1));
    }

    private void score(int band, double[] sold, double[] exposed, double mean) {
        int width = pace.bandEnd(band) - pace.bandStart(band);
        double fading = Pace.fading(pace.weightHalfLifeYears * Pace.periodsPerYear(axis) / pace.stride);
        double dampedShare = Projections.damped(pace.middleLead(band), axis) / pace.middleLead(band);
        double trial = Math.min(1, pace.stride / (NEW_TRIAL * pace.bandEnd(band)));
        double[] projected = new double[Projections.COUNT];
        // For each projection, its errors times the roots of their weights.
        double[][] errors = new double[Projections.COUNT][origins.size()];
        int count = 0;
        double left = 1;
        for (Origin origin : origins) {
            int from = origin.next() + pace.bandStart(band);
            int until = Math.min(demand.length, from + width);
            if (2 * (until - from) >= width && exposed[until] > exposed[from]) {
                double lead = (from + until + 1) / 2.0 - origin.next();
                double exposure = exposed[until] - exposed[from];
                double actual = (sold[until] - sold[from]) / exposure;
                double root = Math.sqrt(
                        left * exposure / (width * mean * (origin.projections().slowest() + LEAST_LEVEL * mean)));
                origin.projections().at(lead, dampedShare * lead, projected);
                for (int i = 0; i < projected.length; i++) {
                    errors[i][count] = root * (projected[i] - actual);
                }
                count++;
                trials[band] += left * trial;
            }
            left *= fading;
        }
        products[band] = Mixture.products(errors, count);
        double best = Double.POSITIVE_INFINITY;
        for (int speed = 0; speed < Smoothers.SPEEDS; speed++) {
            best = Math.min(best, squared(band, speed));
        }
        if (best <= EXACT * EXACT) {
            trials[band] = 0;
        } else {
            Sums.scale(products[band], 1 / best);
        }
    }

    private double squared(int band, int projection) {
        return products[band][projection * Projections.COUNT + projection];
    }
}
