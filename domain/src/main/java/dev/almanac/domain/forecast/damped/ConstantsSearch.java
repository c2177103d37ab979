package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.forecast.BoxSearch;
import dev.almanac.domain.forecast.BoxSearch.Range;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The constants to choose among. They keep to the usual region, β ≤ α ≤ 1 − γ, in which every update is a weighted
 * mean. Searching β as a share of α, and γ as a share of 1 − α, makes that region a box.
 */
record ConstantsSearch(Range alpha, Gain beta, Gain gamma, Range phi) {
    /** A model that learnt nothing from errors would never follow a later change, as updates do not search again. */
    static final double LEAST_ALPHA = 0.02;

    static final Range ANY_ALPHA = new Range(LEAST_ALPHA, 1, 0.3);

    /** A constant that is either given outright, or is a share of the room that α leaves it. */
    record Gain(Range range, boolean isShare) {
        static final Gain NONE = new Gain(Range.fixed(0), false);
        private static final Range ANY_SHARE = new Range(0, 1, 0.05);

        static Gain of(Optional<Double> given) {
            return new Gain(ANY_SHARE.unless(given), given.isEmpty());
        }

        static Gain share(Optional<Double> given) {
            return new Gain(ANY_SHARE.unless(given), true);
        }

        private double within(double room, double searched) {
            return isShare ? searched * room : searched;
        }
    }

    /** Simple smoothing: a level and nothing else. */
    static ConstantsSearch levelOnly(Optional<Double> alpha) {
        return new ConstantsSearch(ANY_ALPHA.unless(alpha), Gain.NONE, Gain.NONE, Trend.NONE.phi());
    }

    boolean hasTrend() {
        return phi.most() > 0;
    }

    /** A level, and a trend if there is one. */
    int startValues() {
        return hasTrend() ? 2 : 1;
    }

    int freeCount() {
        return box().freeCount();
    }

    Constants minimise(ToDoubleFunction<Constants> loss) {
        return at(box().afterGridOf(2).minimise(point -> loss.applyAsDouble(at(point))));
    }

    private BoxSearch box() {
        return BoxSearch.over(alpha, beta.range(), gamma.range(), phi);
    }

    private Constants at(double[] point) {
        return new Constants(point[0], beta.within(point[0], point[1]), gamma.within(1 - point[0], point[2]), point[3]);
    }
}
