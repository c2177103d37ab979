package dev.almanac.domain.forecast.auto;

/** Weights for several forecasts, none negative and together 1, that make the squared error least (Bates and Granger). */
final class Mixture {

    /** Each forecast's own errors count a little more than they did, which spreads the weight over those that tie. */
    private static final double RIDGE = 0.02;

    /** The search has settled long before this many steps, as a rule. */
    private static final int MOST_STEPS = 60;

    private static final double SETTLED = 1e-4;

    private Mixture() {}

    /**
     * Moves weight from the forecast that adds most to the error to the one that adds least, until that gains nothing.
     *
     * @param products the mean products of the forecasts' errors, row by row, on a scale where the best has about 1
     * @param start the weights to begin from, and to keep if the products say nothing
     */
    static double[] weights(double[] products, double[] start) {
        int count = start.length;
        double[] loss = products.clone();
        double[] weights = start.clone();
        double[] gradient = new double[count];
        for (int i = 0; i < count; i++) {
            loss[i * count + i] *= 1 + RIDGE;
            for (int j = 0; j < count; j++) {
                gradient[i] += loss[i * count + j] * weights[j];
            }
        }
        for (int step = 0; step < MOST_STEPS; step++) {
            int best = 0;
            int worst = -1;
            for (int i = 0; i < count; i++) {
                best = gradient[i] < gradient[best] ? i : best;
                worst = weights[i] > 0 && (worst < 0 || gradient[i] > gradient[worst]) ? i : worst;
            }
            double gain = gradient[worst] - gradient[best];
            if (!(gain >= SETTLED)) {
                break;
            }
            double moved = Math.min(
                    weights[worst],
                    gain / (loss[best * count + best] + loss[worst * count + worst] - 2 * loss[best * count + worst]));
            weights[best] += moved;
            weights[worst] -= moved;
            for (int i = 0; i < count; i++) {
                gradient[i] += moved * (loss[best * count + i] - loss[worst * count + i]);
            }
        }
        return weights;
    }

    /** The sums of products, row by row, of the first so many errors of each forecast. */
    static double[] products(double[][] errors, int count) {
        int forecasts = errors.length;
        double[] products = new double[forecasts * forecasts];
        for (int i = 0; i < forecasts; i++) {
            for (int j = 0; j <= i; j++) {
                products[i * forecasts + j] = Sums.ofProducts(errors[i], errors[j], count);
                products[j * forecasts + i] = products[i * forecasts + j];
            }
        }
        return products;
    }
}
