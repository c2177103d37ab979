package dev.almanac.domain.forecast.minvariance;

import dev.almanac.domain.forecast.Setting;
import java.util.Arrays;
import java.util.Optional;

/** The weights of the three polynomials, in hundredths. The line has what the other two leave. */
record Blend(int quadratic, int cubic) {
    static final int WHOLE = 100;
    static final Blend LINE = new Blend(0, 0);

    /** Reads the weights of degrees 1, 2 and 3: {@code 0.63,0.37,0}. */
    static Optional<Blend> parse(String text) {
        int[] weights = Arrays.stream(text.split(",", -1))
                .mapToInt(part -> Setting.numberIn(part)
                        .filter(weight -> weight <= 1 && weight == Math.rint(weight * WHOLE) / WHOLE)
                        .map(weight -> (int) Math.rint(weight * WHOLE))
                        .orElse(-1))
                .toArray();
        boolean valid = weights.length == 3
                && Arrays.stream(weights).allMatch(weight -> weight >= 0)
                && Arrays.stream(weights).sum() == WHOLE;
        return valid ? Optional.of(new Blend(weights[1], weights[2])) : Optional.empty();
    }

    int linear() {
        return WHOLE - quadratic - cubic;
    }

    double of(double line, double parabola, double cubicCurve) {
        return (linear() * line + quadratic * parabola + cubic * cubicCurve) / WHOLE;
    }
}
