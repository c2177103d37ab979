package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One series as a level times factors, period by period, while the factors are being learnt. The level here looks both
 * ways in time; it serves to measure factors against, and not to forecast.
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

    private final Pace pace;
    private final double[] behind;
    private final double[] inLevel;
    private final double[] roots;
    private final double knownCount;

    /** The dispersion that comes of selling only now and then: about the size of a sale. */
    private final double lumpiness;

    private double dispersion;

    /** The history must hold a sale. */
    Fit(DemandHistory history, Pace pace) {
        this.pace = pace;
        length = history.length();
        demand = history.toArray();
        known = new double[length];
        for (int t = 0; t < length; t++) {
            known[t] = DemandHistory.isKnown(demand[t]) ? 1 : 0;
            demand[t] = known[t] == 0 ? 0 : demand[t];
        }
        knownCount = StatUtils.sum(known);
        mean = StatUtils.sum(demand) / knownCount;
        roots = Arrays.stream(demand).map(Math::sqrt).toArray();
        double sales = history.known().filter(sold -> sold > 0).count();
        lumpiness = (1 - sales / knownCount) * Math.pow(StatUtils.sum(roots) / sales, 2);
        clipped = demand.clone();
        factors = new double[length];
        Arrays.fill(factors, 1);
        level = new double[length];
        weights = new double[length];
        behind = new double[length];
        inLevel = new double[length];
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

    /** Sets the level to demand over factors, both faded to either side. */
    void findLevel() {
        double fading = Pace.fading(pace.localHalfLife);
        double sold = 0;
        double exposed = 0;
        for (int t = 0; t < length; t++) {
            double weight = known[t] * weightInLevel(factors[t]);
            inLevel[t] = weight;
            level[t] = sold + OWN_SHARE * weight * clipped[t];
            behind[t] = exposed + OWN_SHARE * weight * factors[t];
            sold = fading * (sold + weight * clipped[t]);
            exposed = fading * (exposed + weight * factors[t]);
        }
        sold = 0;
        exposed = 0;
        for (int t = length - 1; t >= 0; t--) {
            double weight = inLevel[t];
            level[t] = ratio(level[t] + sold, behind[t] + exposed);
            sold = fading * (sold + weight * clipped[t]);
            exposed = fading * (exposed + weight * factors[t]);
        }
    }

    double ratio(double sold, double exposed) {
        return (sold + TINY * mean) / (exposed + TINY);
    }

    /** Cuts back the strays from what is expected now, and weighs what is left. */
    void clip() {
        double limit = strayDispersion();
        for (int t = 0; t < length; t++) {
            double expected = level[t] * factors[t];
            clipped[t] = Strays.discount(demand[t], expected, limit * (1 + expected / mean));
        }
        weigh();
    }

    /** Strays inflate the squared errors that they would be judged by, so absolute errors on the scale of roots bound those. */
    private double strayDispersion() {
        double distance = 0;
        for (int t = 0; t < length; t++) {
            distance += known[t] * Math.abs(roots[t] - Math.sqrt(level[t] * factors[t]));
        }
        double sigma = 2 * Math.sqrt(Math.PI / 2) * distance / knownCount;
        return Math.max(leastDispersion(), Math.min(dispersion, sigma * sigma + lumpiness));
    }

    /** Sets weights and dispersion from the errors as they are now. */
    void weigh() {
        double squares = 0;
        double expectedSum = 0;
        for (int t = 0; t < length; t++) {
            double expected = level[t] * factors[t];
            double growth = 1 + expected / mean;

            weights[t] = known[t] / growth;
            double error = weights[t] * (clipped[t] - expected);
            squares += error * error;
            expectedSum += weights[t] * expected;
        }
        dispersion = Math.max(leastDispersion(), squares / expectedSum);
    }
}
