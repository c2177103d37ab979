package dev.almanac.domain.forecast.auto;

/** Sums over arrays, for the hot loops. */
final class Sums {

    private Sums() {}

    static double of(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    static double ofProducts(double[] some, double[] others) {
        return ofProducts(some, others, some.length);
    }

    /** Of the first so many pairs. The compiler may not reorder a sum, so four are kept that need not wait for each other. */
    static double ofProducts(double[] some, double[] others, int count) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < count - 3; i += 4) {
            first += some[i] * others[i];
            second += some[i + 1] * others[i + 1];
            third += some[i + 2] * others[i + 2];
            fourth += some[i + 3] * others[i + 3];
        }
        for (; i < count; i++) {
            first += some[i] * others[i];
        }
        return first + second + third + fourth;
    }

    /** The sum of all values before each place, and last of all of them. */
    static double[] running(double[] values) {
        double[] sums = new double[values.length + 1];
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i];
            sums[i + 1] = sum;
        }
        return sums;
    }

    static void scale(double[] values, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
    }
}
