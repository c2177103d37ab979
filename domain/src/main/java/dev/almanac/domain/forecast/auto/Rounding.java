package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import java.util.Arrays;

/** Effects are kept to a four-thousandth, finer than any can be learnt. Most are then saved in a byte or two. */
final class Rounding {

    private static final double STEPS = 4096;

    /** Keeps the steps within an int. */
    private static final double LARGEST = 1e5;

    private Rounding() {}

    static double[] all(double[] values) {
        double[] rounded = new double[values.length];
        for (int i = 0; i < rounded.length; i++) {
            rounded[i] = steps(values[i]) / STEPS;
        }
        return rounded;
    }

    /** Each as its difference from the one before, which is mostly none. */
    static void save(double[] rounded, StateWriter out) {
        int[] differences = new int[rounded.length];
        Arrays.setAll(differences, i -> steps(rounded[i]) - (i == 0 ? 0 : steps(rounded[i - 1])));
        out.wholes(differences);
    }

    static double[] restore(StateReader saved) {
        int[] differences = saved.wholes();
        double[] values = new double[differences.length];
        Arrays.setAll(values, i -> differences[i] / STEPS + (i == 0 ? 0 : values[i - 1]));
        return values;
    }

    private static int steps(double value) {
        return (int) Math.rint(Math.max(-LARGEST, Math.min(LARGEST, value)) * STEPS);
    }
}
