package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** How much each of the {@link Projections} counts, in each band of leads. */
final class LevelWeights {

    private final double[][] byBand;

    /** Rounded as they are saved, and then made to add up to 1 again. */
    LevelWeights(IntFunction<double[]> inBand) {
        byBand = IntStream.range(0, Pace.BANDS)
                .mapToObj(inBand)
                .map(Rounding::all)
                .toArray(double[][]::new);
    }

    /** With no errors to go by: the plain levels alike, from this speed to the slowest, and no slope. */
    static double[] evenFrom(int speed) {
        double[] weights = new double[Projections.COUNT];
        Arrays.fill(weights, speed, Smoothers.SPEEDS, 1.0 / (Smoothers.SPEEDS - speed));
        return weights;
    }

    /** The weights at one lead, ready for any origin. */
    static final class AtLead {
        private final double lead;
        private final double dampedLead;
        private final double[] weights;

        private AtLead(double lead, double dampedLead, double[] weights) {
            this.lead = lead;
            this.dampedLead = dampedLead;
            this.weights = weights;
        }

        double level(Projections origin) {
            return origin.weighted(weights, lead, dampedLead);
        }
    }

    AtLead at(double lead, TimeAxis axis) {
        double place = Math.min(Pace.BANDS - 1, Pace.of(axis).placeOf(lead));
        int band = Math.min(Pace.BANDS - 2, (int) place);
        double[] weights = new double[Projections.COUNT];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = byBand[band][i] + (place - band) * (byBand[band + 1][i] - byBand[band][i]);
        }
        Sums.scale(weights, 1 / Sums.of(weights));
        return new AtLead(lead, Projections.damped(lead, axis), weights);
    }

    /** Those of the middle band that count at all, by name. */
    Map<String, Double> byName() {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int i = 0; i < Projections.COUNT; i++) {
            if (byBand[1][i] > 0) {
                named.put(Projections.NAMES.get(i), byBand[1][i]);
            }
        }
        return named;
    }

    void save(StateWriter out) {
        Arrays.stream(byBand).forEach(weights -> Rounding.save(weights, out));
    }

    static LevelWeights restore(StateReader saved) {
        return new LevelWeights(band -> Rounding.restore(saved));
    }
}
