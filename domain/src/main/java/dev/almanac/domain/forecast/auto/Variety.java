package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import java.util.Arrays;

/**
 * How much series, or groups, really differ in one term, and how noisy their evidence is. Both come from comparing the
 * halves of the evidence, so a pattern counts only as far as it repeats. That is how pooling earns its weight.
 */
final class Variety {

    /** Agreement and discord are cut at three standard deviations, so that Christmas does not speak for every day. */
    private static final double MOST_SQUARES = 9;

    /** An attribute's variance leans on the term's as on one full comparison, and the term's on its typical size less. */
    private static final double PULL_OF_TERM = 1;

    private static final double PULL_OF_TYPICAL = 0.3;

    /** No attribute is taken to be much quieter than its term, and no term to be without any effect. */
    private static final double LEAST_SHARE_OF_TERM = 0.5;

    private static final double LEAST_SHARE_OF_TYPICAL = 1e-3;

    /** Evidence is as noisy as its weights promise until a few comparisons say otherwise, and never far less so. */
    private static final double PULL_OF_NOISE = 2;

    private static final double LEAST_NOISE = 0.2;

    /** How many full comparisons a single series or group needs to halve the pull of all the others. */
    private static final double PULL_ON_OWN_VARIANCE = 0.5;

    private static final double PULL_ON_OWN_NOISE = 4;
    private static final double LEAST_OWN_SHARE = 0.05;

    /** A bound on all that {@link #comparisons} gives. */
    static final double LARGEST_COMPARISON = MOST_SQUARES;

    private final double[] variances;
    private final double noise;

    private Variety(double[] variances, double noise) {
        this.variances = variances;
        this.noise = noise;
    }

    /** Before any evidence. */
    static Variety typical(int attributes, double size) {
        double[] variances = new double[attributes];
        Arrays.fill(variances, size * size);
        return new Variety(variances, 1);
    }

    /** Of the true departures in this attribute. */
    double variance(int attribute) {
        return variances[attribute];
    }

    /** The variance of an observed departure is this over its weight. */
    double noise() {
        return noise;
    }

    /**
     * One member's comparisons of its halves, to be summed for {@link #refined}. For each attribute: its agreement as a
     * multiple of the variance thought so far, times its weight, and that weight. Then the same two for discord.
     */
    double[] comparisons(Evidence evidence, int neighbours) {
        double[] sums = new double[2 * variances.length + 2];
        double share = 1.0 / (1 + neighbours);
        double perNoise = 1 / noise;
        double discords = 0;
        double sightings = 0;
        for (int attribute = 0; attribute < variances.length; attribute++) {
            if (evidence.canCompare(attribute)) {
                double variance = variances[attribute];
                double first = evidence.weight(attribute, 0);
                double second = evidence.weight(attribute, 1);
                // Of the agreement: one over the product of the variances of the halves' departures.
                double precision = first * second / ((variance * first + noise) * (variance * second + noise));
                double agreement = evidence.agreement(attribute);
                if (agreement * agreement * precision > MOST_SQUARES * MOST_SQUARES) {
                    agreement = Math.copySign(MOST_SQUARES / Math.sqrt(precision), agreement);
                }
                double weight = share * evidence.independence(attribute) * variance * precision;
                sums[2 * attribute] = weight * agreement;
                sums[2 * attribute + 1] = weight * variance;

                // Halves that expected next to nothing cannot show how noisy demand is.
                double seen = Math.min(1, Math.min(first, second));
                discords += seen * Math.min(MOST_SQUARES, evidence.discord(attribute) * perNoise);
                sightings += seen;
            }
        }
        sums[2 * variances.length] = share * discords / variances.length;
        sums[2 * variances.length + 1] = share * sightings / variances.length;
        return sums;
    }

    /** The variety that all members' comparisons show. */
    Variety refined(double[] comparisons, double typicalSize, int neighbours) {
        double typical = typicalSize * typicalSize;
        double sum = 0;
        double count = 0;
        for (int attribute = 0; attribute < variances.length; attribute++) {
            double weight = comparisons[2 * attribute + 1];
            sum += variances[attribute] * comparisons[2 * attribute] / (weight + PULL_OF_TERM);
            count += weight / (weight + PULL_OF_TERM);
        }
        double ofTerm = Math.max(
                LEAST_SHARE_OF_TYPICAL * typical,
                (PULL_OF_TYPICAL * typical + Math.max(0, sum)) / (PULL_OF_TYPICAL + count));
        double pull = PULL_OF_TERM / (1 + neighbours);
        double[] refined = new double[variances.length];
        Arrays.setAll(
                refined,
                attribute -> Math.max(
                        LEAST_SHARE_OF_TERM * ofTerm,
                        (pull * ofTerm + variances[attribute] * comparisons[2 * attribute])
                                / (pull + comparisons[2 * attribute + 1])));
        return new Variety(refined, noiseAfter(comparisons, 1, PULL_OF_NOISE));
    }

    /** How one member differs from the rest: some series are far more seasonal, or noisy, than others. */
    record Own(double varianceShare, double noise) {}

    Own of(Evidence evidence, int neighbours) {
        double[] comparisons = comparisons(evidence, neighbours);
        double sum = PULL_ON_OWN_VARIANCE;
        double count = PULL_ON_OWN_VARIANCE;
        for (int attribute = 0; attribute < variances.length; attribute++) {
            sum += comparisons[2 * attribute];
            count += comparisons[2 * attribute + 1];
        }
        return new Own(Math.max(LEAST_OWN_SHARE, sum / count), noiseAfter(comparisons, noise, PULL_ON_OWN_NOISE));
    }

    private double noiseAfter(double[] comparisons, double expected, double pull) {
        int size = variances.length;
        return Math.max(
                LEAST_NOISE,
                (pull * expected + noise * size * comparisons[2 * size]) / (pull + size * comparisons[2 * size + 1]));
    }

    void save(StateWriter out) {
        out.numbers(variances).number(noise);
    }

    static Variety restore(StateReader saved) {
        return new Variety(saved.numbers(), saved.number());
    }
}
