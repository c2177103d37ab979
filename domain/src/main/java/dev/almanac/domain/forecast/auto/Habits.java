package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the replays of similar series show: which projections serve them, and how their errors grow with the lead. Series
 * are similar if they are about as restless, so a trending one learns from others that trend.
 */
final class Habits {

    private static final int KINDS = 10;
    private static final int CELLS = Projections.COUNT * Projections.COUNT;

    /** A series' own replay counts as much as its kind's once it has this many trials. Errors' growth needs more. */
    private static final double TRIALS_FOR_WEIGHTS = 7;

    private static final double TRIALS_FOR_ERRORS = 20;

    /** Where demand looks like noise around a mean, whatever beats the slowest level is luck until about this many trials. */
    private static final double TRIALS_TO_LEAVE_MEAN = 100;

    /** Past a few trials, every series has the same say in its kind. */
    private static final double TRIALS_FOR_A_SAY = 8;

    /** A projection that was this many times worse than the best for one series is not held against it any further. */
    private static final double WORST_RATIO = 300;

    /**
     * The weights were chosen on the same history, and the future holds more surprises than the past. So errors are taken to
     * have this much more variance, but only half as much for what comes of selling now and then, which is better known.
     */
    private static final double ALLOWANCE = 0.3;

    /** With fewer errors than this, a series leans on the others for their size. */
    private static final double ERRORS_TO_STAND_ALONE = 8;

    /** What is assumed where no series has shown anything: errors of half the level, growing a little, a little alike. */
    private static final double USUAL_SPREAD = 0.2;

    private static final double USUAL_GROWTH = 0.55;
    private static final double USUAL_CORRELATION = 0.1;

    /** For each kind and band, the sums of the error products, and last of the says. */
    private final double[][] products;

    /** For each kind and band, the sums of growth, correlation, spread and say. Ratios x are kept as x / (1 + x). */
    private final double[][] errors;

    private Habits(double[][] products, double[][] errors) {
        this.products = products;
        this.errors = errors;
    }

    /** @param replays gives the replay of each sampled series to a visitor, as often as it is asked to */
    static Habits learn(Consumer<Consumer<Replay>> replays) {
        ExactSums[] products = sums(CELLS + 1, WORST_RATIO);
        ExactSums[] errors = sums(4, 1);
        replays.accept(replay -> forEachBand(replay, (band, say) -> {
            double[] own = replay.products(band);
            double[] share = new double[CELLS + 1];
            double[] caps = new double[Projections.COUNT];
            Arrays.setAll(caps, i -> Math.min(1, Math.sqrt(WORST_RATIO / own[i * Projections.COUNT + i])));
            Arrays.setAll(
                    share,
                    i -> i == CELLS ? say : say * own[i] * caps[i / Projections.COUNT] * caps[i % Projections.COUNT]);
            products[placeOf(replay, band)].add(share);
        }));
        Habits ofWeights = new Habits(totals(products), totals(errors));
        replays.accept(replay -> {
            ReplayErrors own = ReplayErrors.of(replay, ofWeights.weightsFor(replay));
            double near = own.dispersions().get(0);
            forEachBand(replay, (band, say) -> {
                double dispersion = own.dispersions().get(band);
                if (near > 0 && dispersion > 0) {
                    double level = replay.origins.get(0).projections().slowest();
                    errors[placeOf(replay, band)].add(new double[] {
                        say * dispersion / (dispersion + near),
                        say * own.correlations().get(band),
                        say * dispersion / (dispersion + level),
                        say
                    });
                }
            });
        });
        return new Habits(ofWeights.products, totals(errors));
    }

    LevelWeights weightsFor(Replay replay) {
        double[][] byBand = new double[Pace.BANDS][];
        Arrays.setAll(byBand, band -> {
            double[] ofKind = products[placeOf(replay, band)];
            double own = replay.trials(band) / (replay.trials(band) + TRIALS_FOR_WEIGHTS);
            double others = ofKind[CELLS] > 0 ? (1 - own) / ofKind[CELLS] : 0;
            double[] blended = new double[CELLS];
            Arrays.setAll(blended, i -> (own > 0 ? own * replay.products(band)[i] : 0) + others * ofKind[i]);

            double evidence = replay.trials(band) + TRIALS_FOR_A_SAY * ofKind[CELLS];
            boolean calm = replay.restlessness() < 0;
            double trust =
                    calm ? evidence / (evidence + TRIALS_TO_LEAVE_MEAN) : Math.min(1, evidence / TRIALS_FOR_WEIGHTS);
            // Leads that a short history never reached go on as the nearer ones did.
            double[] plain =
                    calm || band == 0 ? LevelWeights.evenFrom(calm ? Smoothers.SPEEDS - 1 : 0) : byBand[band - 1];
            double[] best = Mixture.weights(blended, plain);
            Arrays.setAll(best, i -> trust * best[i] + (1 - trust) * plain[i]);
            return best;
        });
        return new LevelWeights(band -> byBand[band]);
    }

    /** @param smoothers as they stand after the history */
    ErrorProfile errorsFor(Replay replay, LevelWeights weights, Smoothers smoothers) {
        ReplayErrors own = ReplayErrors.of(replay, weights);
        double near = own.dispersions().get(0);
        double[] growths = {1, 1, 1};
        double[] correlations = new double[Pace.BANDS];
        double sum = near;
        double count = near > 0 ? 1 : 0;
        for (int band = 1; band < Pace.BANDS; band++) {
            double[] ofKind = errors[placeOf(replay, band)];
            double dispersion = own.dispersions().get(band);
            double ownShare =
                    near > 0 && dispersion > 0 ? replay.trials(band) / (replay.trials(band) + TRIALS_FOR_ERRORS) : 0;
            double growth = (1 - ownShare) * (ofKind[0] + USUAL_GROWTH) / (ofKind[3] + 1)
                    + (ownShare > 0 ? ownShare * dispersion / (dispersion + near) : 0);
            growths[band] = Math.max(growths[band - 1], growth / (1 - growth));
            correlations[band] = Math.max(
                    0,
                    ownShare * own.correlations().get(band)
                            + (1 - ownShare) * (ofKind[1] + USUAL_CORRELATION) / (ofKind[3] + 1));
            // Far errors repeat each other, so they say less about the size.
            sum += dispersion / growths[band] / band;
            count += dispersion > 0 ? 1.0 / band : 0;
        }

        double alone = Math.min(1, own.count() / ERRORS_TO_STAND_ALONE);
        double measured = count > 0 ? sum / count * (1 + 2.0 / own.count()) : 0;
        measured += ALLOWANCE * Math.max(0, measured - smoothers.lumpiness() / 2);
        double dispersion = Math.max(
                smoothers.rareSale(),
                alone * measured
                        + (1 - alone) * usualSpread() * smoothers.projections().slowest());
        return new ErrorProfile(
                Arrays.stream(growths).map(growth -> dispersion * growth).toArray(), correlations);
    }

    /** The squared coefficient of variation of near errors, over all kinds. */
    private double usualSpread() {
        double sum = USUAL_SPREAD;
        double count = 1;
        for (int kind = 0; kind < KINDS; kind++) {
            sum += errors[kind * Pace.BANDS][2];
            count += errors[kind * Pace.BANDS][3];
        }
        return sum / (count - sum);
    }

    private static int placeOf(Replay replay, int band) {
        int kind = (int) Math.max(0, Math.min(KINDS - 1, replay.restlessness() + 1));
        return kind * Pace.BANDS + band;
    }

    private static void forEachBand(Replay replay, BiConsumer<Integer, Double> withSay) {
        for (int band = 0; band < Pace.BANDS; band++) {
            if (replay.trials(band) > 0) {
                withSay.accept(band, replay.trials(band) / (replay.trials(band) + TRIALS_FOR_A_SAY));
            }
        }
    }

    private static ExactSums[] sums(int count, double largest) {
        return Stream.generate(() -> new ExactSums(count, largest))
                .limit((long) KINDS * Pace.BANDS)
                .toArray(ExactSums[]::new);
    }

    private static double[][] totals(ExactSums[] sums) {
        return Arrays.stream(sums).map(ExactSums::totals).toArray(double[][]::new);
    }

    void save(StateWriter out) {
        Stream.of(products, errors).flatMap(Arrays::stream).forEach(out::numbers);
    }

    static Habits restore(StateReader saved) {
        Supplier<double[][]> table = () -> IntStream.range(0, KINDS * Pace.BANDS)
                .mapToObj(i -> saved.numbers())
                .toArray(double[][]::new);
        return new Habits(table.get(), table.get());
    }
}
