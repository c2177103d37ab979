package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;

/**
 * One series as a level times factors, period by period, while the factors are being learnt. The level here looks both
 * ways in time; it serves to measure factors against, and not to forecast.
 *
 * <p>Its loops are kept apart by kind: the compiler turns one into vector instructions only if it has no sum and no branch.
 */
final class Fit {

    /** The level at a period all but ignores that period, whose surprise is what is being measured. */
    private static final double OWN_SHARE = 0.05;

    /** Keeps a level defined where nothing near it is known, and a dispersion above zero for steady demand. */
    private static final double TINY = 1e-6;

    final int length;

    /** Zero where it is not known. */
    final double[] demand;

    /** 1 or 0. */
    final double[] known;

    final double mean;

    /** The demand with strays cut back. */
    final double[] clipped;

    /** The product of all terms' factors. */
    final double[] factors;

    final double[] level;

    /** How much a unit of demand counts in each period: less where more is expected, and so more varies. */
    final double[] weights;

    /** Each period's clipped demand and factor, as far as they count in the level that was last found. */
    final double[] sold;

    final double[] exposed;

    private final double fading;
    private final double[] expected;
    private final double[] scratch;
    private final double[] roots;
    private final double knownCount;

    /** The dispersion that comes of selling only now and then: about the size of a sale. */
    private final double lumpiness;

    private double dispersion;

    /** The history must hold a sale. */
    Fit(DemandHistory history, Pace pace) {
        fading = Pace.fading(pace.localHalfLife);
        length = history.length();
        demand = history.toArray();
        known = new double[length];
        roots = new double[length];
        int count = 0;
        int sales = 0;
        for (int t = 0; t < length; t++) {
            if (DemandHistory.isKnown(demand[t])) {
                known[t] = 1;
                roots[t] = Math.sqrt(demand[t]);
                count++;
                sales += demand[t] > 0 ? 1 : 0;
            } else {
                demand[t] = 0;
            }
        }
        knownCount = count;
        mean = Sums.of(demand) / knownCount;
        lumpiness = (1 - sales / knownCount) * Math.pow(Sums.of(roots) / sales, 2);
        clipped = demand.clone();
        factors = new double[length];
        Arrays.fill(factors, 1);
        level = new double[length];
        weights = new double[length];
        sold = new double[length];
        exposed = new double[length];
        expected = new double[length];
        scratch = new double[length];
    }

    /** The variance of demand μ is this times μ(1 + μ/mean): like counts while μ is small, and in proportion later. */
    double dispersion() {
        return dispersion;
    }

    double leastDispersion() {
        return TINY * mean;
    }

    /** A tenfold promotion says more about the level than an ordinary period does, but not ten times as much. */
    static double weightInLevel(double factor) {
        return 1 / (1 + factor);
    }

    /** Brings {@link #sold} and {@link #exposed} up to date with the factors. */
    void expose() {
        for (int t = 0; t < length; t++) {
            double weight = known[t] * weightInLevel(factors[t]);
            sold[t] = weight * clipped[t];
            exposed[t] = weight * factors[t];
        }
    }

    /** Sets the level to demand over factors, both faded to either side. */
    void findLevel() {
        expose();
        fadeToBothSides(level, scratch);
        for (int t = 0; t < length; t++) {
            level[t] = ratio(level[t], scratch[t]);
        }
    }

    /** Each of the four sums must wait for its own last step, so they run side by side. */
    private void fadeToBothSides(double[] soldAround, double[] exposedAround) {
        Arrays.fill(soldAround, 0);
        Arrays.fill(exposedAround, 0);
        double soldBefore = 0;
        double exposedBefore = 0;
        double soldAfter = 0;
        double exposedAfter = 0;
        for (int t = 0, back = length - 1; t < length; t++, back--) {
            soldAround[t] += soldBefore + OWN_SHARE * sold[t];
            exposedAround[t] += exposedBefore + OWN_SHARE * exposed[t];
            soldAround[back] += soldAfter;
            exposedAround[back] += exposedAfter;
            soldBefore = fading * (soldBefore + sold[t]);
            exposedBefore = fading * (exposedBefore + exposed[t]);
            soldAfter = fading * (soldAfter + sold[back]);
            exposedAfter = fading * (exposedAfter + exposed[back]);
        }
    }

    double ratio(double soldSum, double exposedSum) {
        return (soldSum + TINY * mean) / (exposedSum + TINY);
    }

    /** Cuts back the strays from what is expected now, and weighs what is left. */
    void clip() {
        expect();
        double limit = strayDispersion();
        double perMean = 1 / mean;
        for (int t = 0; t < length; t++) {
            clipped[t] = Strays.discount(demand[t], expected[t], limit * (1 + expected[t] * perMean));
        }
        measureDispersion();
    }

    /** Sets weights and dispersion from the errors as they are now. */
    void weigh() {
        expect();
        measureDispersion();
    }

    private void expect() {
        for (int t = 0; t < length; t++) {
            expected[t] = level[t] * factors[t];
            weights[t] = known[t] * mean / (mean + expected[t]);
        }
    }

    /** Strays inflate the squared errors that they would be judged by, so absolute errors on the scale of roots bound those. */
    private double strayDispersion() {
        for (int t = 0; t < length; t++) {
            scratch[t] = Math.abs(roots[t] - Math.sqrt(expected[t]));
        }
        double sigma = 2 * Math.sqrt(Math.PI / 2) * Sums.ofProducts(known, scratch) / knownCount;
        return Math.max(leastDispersion(), Math.min(dispersion, sigma * sigma + lumpiness));
    }

    private void measureDispersion() {
        for (int t = 0; t < length; t++) {
            scratch[t] = weights[t] * (clipped[t] - expected[t]);
        }
        dispersion =
                Math.max(leastDispersion(), Sums.ofProducts(scratch, scratch) / Sums.ofProducts(weights, expected));
    }
}
