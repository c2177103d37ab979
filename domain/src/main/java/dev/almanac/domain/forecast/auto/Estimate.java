package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import java.util.Arrays;
import java.util.stream.Stream;

/** The effects of one term for a series or a group: what was expected of it, moved as far as its evidence warrants. */
final class Estimate {

    /** A factor never gets to zero while it is being learnt, or no later evidence could move it. */
    static final double LEAST_FACTOR = 1e-4;

    /** The larger a shared effect, the more series differ in it: by a third of its logarithm, typically. */
    private static final double SPREAD_OF_AMPLITUDE = 0.3;

    /** By what share series differ in how strongly they follow a whole pattern. */
    private static final double SPREAD_OF_PATTERN = 0.5;

    private static final double LARGEST_VARIANCE = 1;

    /** A departure that both halves show, by this many standard errors, is real however rare such effects are. */
    private static final double SURE_SIGMAS = 3.5;

    /** How many times larger than the other one half's departure can count towards that. */
    private static final double MOST_UNEVEN = 3;

    /** A series' unnamed days must stand out by this much to be worth keeping at all. */
    private static final double NOTABLE_SIGMAS = 3;

    /** A period that went one way in one year and another in the next is noisier than its term. This much of that counts. */
    private static final double SHARE_OF_DISCORD = 0.5;

    /** Halves more uneven than 1 to 18 are one sighting. */
    private static final double LEAST_BALANCE = 0.2;

    /** One sighting can raise a factor fourfold, or bring it back up to 1. More is likelier a level near zero. */
    private static final double LARGEST_SINGLE_RISE = 4;

    /** A factor, or a slope's coefficient, for each attribute. */
    final double[] effects;

    /** The share of each attribute's evidence that was kept. */
    private final double[] kept;

    /** How far, as a share, each factor leans to the first half of the evidence against what the second alone gives. */
    private final double[] leans;

    private Estimate(double[] effects, double[] kept, double[] leans) {
        this.effects = effects;
        this.kept = kept;
        this.leans = leans;
    }

    /** Of a group, by itself: what it does beyond the wider groups. */
    static Estimate ofGroup(Term term, Evidence evidence, Variety variety) {
        return of(term, term.neutralEffects(), evidence, variety, 0);
    }

    static Estimate ofSeries(Term term, double[] expected, Evidence evidence, Variety variety) {
        // Neighbouring weeks have errors in common, which would pass for an amplitude. Months do not.
        if (term.influence != Influence.SEASON || term.neighbours() > 0) {
            return of(term, expected, evidence, variety, term.influence == Influence.UNNAMED_DAY ? NOTABLE_SIGMAS : 0);
        }
        double[] changes = toOwnAmplitude(expected, evidence, variety.noise());
        double[] amplified = new double[changes.length];
        Arrays.setAll(amplified, attribute -> Math.max(LEAST_FACTOR, expected[attribute] * changes[attribute]));
        return of(term, amplified, evidence.against(changes), variety, 0);
    }

    /**
     * A series may follow a shared pattern more strongly, or not at all. That is one number, which all attributes tell of
     * together. Gives what it does to each factor.
     */
    private static double[] toOwnAmplitude(double[] expected, Evidence evidence, double noise) {
        double mean = Arrays.stream(expected).average().orElseThrow();
        double[] shape = Arrays.stream(expected)
                .map(effect -> 2 * (effect - mean) / (effect + mean))
                .toArray();
        double score = 0;
        double information = noise / (SPREAD_OF_PATTERN * SPREAD_OF_PATTERN);
        for (int attribute = 0; attribute < shape.length; attribute++) {
            score += shape[attribute] * evidence.excess(attribute);
            information += shape[attribute] * shape[attribute] * evidence.weight(attribute);
        }
        double more = Math.max(-1, Math.min(1, score / information));
        return Arrays.stream(shape).map(part -> Math.exp(more * part)).toArray();
    }

    private static Estimate of(Term term, double[] expected, Evidence evidence, Variety variety, double leastSigmas) {
        Estimate estimate = new Estimate(expected.clone(), new double[term.size()], new double[term.size()]);
        Variety.Own own = variety.of(evidence, term.neighbours());
        for (int attribute = 0; attribute < term.size(); attribute++) {
            double excess = evidence.excess(attribute);
            if (evidence.isSeen(attribute)
                    && excess * excess >= leastSigmas * leastSigmas * own.noise() * evidence.weight(attribute)) {
                estimate.learn(
                        term, attribute, evidence, own.varianceShare() * variety.variance(attribute), own.noise());
            }
        }
        return estimate;
    }

    private void learn(Term term, int attribute, Evidence evidence, double variance, double noise) {
        Influence influence = term.influence;
        double expected = effects[attribute];
        double weight = evidence.weight(attribute);
        double departure = evidence.excess(attribute) / weight;
        double error = noise / weight;
        double balance = 4 * evidence.weight(attribute, 0) * evidence.weight(attribute, 1) / (weight * weight);
        boolean repeated = balance > LEAST_BALANCE;

        double amplitude = influence.isSlope()
                ? 0
                : SPREAD_OF_AMPLITUDE * Math.min(1, 2 * Math.abs(expected - 1) / (expected + 1));
        double signal = Math.min(LARGEST_VARIANCE, variance + amplitude * amplitude);
        double discord = repeated && term.standsOut ? evidence.discord(attribute) / weight : 0;
        double share = signal / (signal + error + SHARE_OF_DISCORD * Math.max(0, discord - error));

        // Demand far above what was expected is also noisier than was expected.
        double doubt = SURE_SIGMAS * SURE_SIGMAS * error * (influence.isSlope() ? 1 : Math.max(1, 1 + departure / 2));
        double agreed = repeated
                ? agreed(evidence.departure(attribute, 0), evidence.departure(attribute, 1))
                : departure * departure;
        if (agreed > doubt) {
            share += (1 - share) * Math.min(1, (agreed - doubt) / (departure * departure));
        }
        kept[attribute] = repeated ? share : share * influence.trustInOneYear;

        if (influence.isSlope()) {
            effects[attribute] += kept[attribute] * departure;
            return;
        }
        double move = kept[attribute]
                * (repeated ? departure : Math.min(departure, Math.max(LARGEST_SINGLE_RISE, 1 / expected) - 1));
        double lean = repeated
                ? kept[attribute] * balance * (evidence.departure(attribute, 0) - evidence.departure(attribute, 1)) / 2
                : evidence.weight(attribute, 0) > evidence.weight(attribute, 1) ? move : -move;
        effects[attribute] = Math.max(LEAST_FACTOR, expected * (1 + move));
        leans[attribute] = lean / Math.max(1.0 / 3, 1 + move);
    }

    /** A one-off in one half, times mere noise in the other, must not pass for agreement. */
    private static double agreed(double first, double second) {
        return Math.min(first * second, MOST_UNEVEN * Math.min(first * first, second * second));
    }

    /** Takes this estimate's leans on top of those of wider groups, which count less as it keeps more of its own. */
    void leanAfter(double[] wider) {
        for (int attribute = 0; attribute < wider.length; attribute++) {
            wider[attribute] = wider[attribute] * (1 - kept[attribute]) + leans[attribute];
        }
    }

    /** Rounded as it is saved, so that a restored pool gives the same forecasts. */
    Estimate rounded() {
        return new Estimate(Rounding.all(effects), Rounding.all(kept), Rounding.all(leans));
    }

    void save(StateWriter out) {
        Stream.of(effects, kept, leans).forEach(values -> Rounding.save(values, out));
    }

    static Estimate restore(StateReader saved) {
        return new Estimate(Rounding.restore(saved), Rounding.restore(saved), Rounding.restore(saved));
    }
}
