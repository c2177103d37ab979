package dev.almanac.domain.series;

import java.util.Arrays;

/** The values of a history. Histories take most of a run's memory, so they are floats wherever that loses nothing. */
sealed interface Values {
    static Values copyOf(double[] values, int from) {
        float[] narrow = new float[values.length - from];
        for (int i = 0; i < narrow.length; i++) {
            narrow[i] = (float) values[from + i];
            if (Math.abs(narrow[i] - values[from + i]) > 0) {
                return new Wide(Arrays.copyOfRange(values, from, values.length));
            }
        }
        return new Narrow(narrow);
    }

    double at(int index);

    /** A copy of so many. */
    double[] first(int count);

    /** Whole units up to 16 million, their halves and quarters, and unknown demand. */
    final class Narrow implements Values {
        private final float[] values;

        private Narrow(float[] values) {
            this.values = values;
        }

        @Override
        public double at(int index) {
            return values[index];
        }

        @Override
        public double[] first(int count) {
            double[] copy = new double[count];
            for (int i = 0; i < count; i++) {
                copy[i] = values[i];
            }
            return copy;
        }
    }

    /** Any amounts. */
    final class Wide implements Values {
        private final double[] values;

        private Wide(double[] values) {
            this.values = values;
        }

        @Override
        public double at(int index) {
            return values[index];
        }

        @Override
        public double[] first(int count) {
            return Arrays.copyOf(values, count);
        }
    }
}
