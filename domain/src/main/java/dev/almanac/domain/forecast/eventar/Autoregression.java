package dev.almanac.domain.forecast.eventar;

import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;

/**
 * AR(7) on demand that is differenced 0, 1 or 2 times, without a constant. Demand that is not differenced is taken as
 * its distance from the mean of the year before, so that the forecast returns to the current level and not to an old
 * one.
 */
final class Autoregression {
    static final int ORDER = 7;
    static final int MOST_DIFFERENCES = 2;

    /** How far back a forecast looks. */
    static final int WEEKS_READ = 52;

    /** The horizon that the method was made for, and over which its variants are compared. */
    private static final int WEEKS_JUDGED = 12;

    /** Each round of damping pulls all roots in by this factor. */
    private static final double DAMPING = 0.98;

    private final int differences;
    private final double[] coefficients;

    /** The coefficients with the differencing multiplied in, so that they apply to demand itself. */
    private final double[] weights;

    Autoregression(int differences, double... coefficients) {
        this.differences = differences;
        this.coefficients = coefficients.clone();
        double[] polynomial = new double[coefficients.length + 1];
        Arrays.setAll(polynomial, lag -> lag == 0 ? 1 : -coefficients[lag - 1]);
        double[] product = polynomial;
        for (int round = 0; round < differences; round++) {
            product = MathArrays.convolve(product, new double[] {1, -1});
        }
        weights = Arrays.stream(product, 1, product.length).map(term -> -term).toArray();
    }

    /** Fits by least squares. Unknown weeks are bridged where they are lags, and are never fitted to. */
    static Autoregression fit(double[] demand, int differences) {
        double[] values = bridged(demand);
        double[] differenced = values.clone();
        for (int round = 0; round < differences; round++) {
            for (int week = differenced.length - 1; week > 0; week--) {
                differenced[week] -= differenced[week - 1];
            }
        }
        double[][] products = new double[ORDER][ORDER];
        double[] targets = new double[ORDER];
        for (int week = ORDER + differences; week < demand.length; week++) {
            if (DemandHistory.isKnown(demand[week])) {
                double centre = differences == 0 ? meanBefore(week, values) : 0;
                for (int i = 0; i < ORDER; i++) {
                    double lagged = differenced[week - 1 - i] - centre;
                    targets[i] += lagged * (differenced[week] - centre);
                    for (int j = 0; j < ORDER; j++) {
                        products[i][j] += lagged * (differenced[week - 1 - j] - centre);
                    }
                }
            }
        }
        // Steady or periodic demand makes the lags collinear; the decomposition then gives the smallest solution.
        double[] coefficients = new SingularValueDecomposition(new Array2DRowRealMatrix(products, false))
                .getSolver()
                .solve(new ArrayRealVector(targets, false))
                .toArray();
        return new Autoregression(differences, stationary(coefficients));
    }

    /** The fit that forecasts the history best twelve weeks ahead; one step ahead they hardly differ. */
    static Autoregression fitBest(double[] demand) {
        Autoregression best = fit(demand, 0);
        double leastError = best.squaredErrorsOn(demand);
        for (int differences = 1; differences <= MOST_DIFFERENCES; differences++) {
            Autoregression candidate = fit(demand, differences);
            double error = candidate.squaredErrorsOn(demand);
            if (error < leastError) {
                best = candidate;
                leastError = error;
            }
        }
        return best;
    }

    int differences() {
        return differences;
    }

    /** From lag 1 on. */
    double[] coefficients() {
        return coefficients.clone();
    }

    /** The weeks after these, of which there is at least one and none is unknown. */
    double[] forecast(double[] past, int horizon) {
        double[] ahead = new double[horizon];
        forecast(past, past.length, ahead);
        return ahead;
    }

    /** How much of a surprise is left after each number of weeks, counting what it adds to the year's mean. */
    double[] response(int horizon) {
        double[] surprise = new double[WEEKS_READ];
        surprise[WEEKS_READ - 1] = 1;
        double[] later = forecast(surprise, horizon);
        double[] response = new double[horizon];
        Arrays.setAll(response, step -> step == 0 ? 1 : later[step - 1]);
        return response;
    }

    /** With differencing the weights sum to one, and the mean drops out. */
    private void forecast(double[] past, int origin, double[] ahead) {
        double mean = meanBefore(origin, past);
        for (int step = 0; step < ahead.length; step++) {
            ahead[step] = mean;
            for (int lag = 1; lag <= weights.length; lag++) {
                double lagged = lag <= step ? ahead[step - lag] : past[Math.max(0, origin + step - lag)];
                ahead[step] += weights[lag - 1] * (lagged - mean);
            }
        }
    }

    private double squaredErrorsOn(double[] demand) {
        double[] values = bridged(demand);
        double[] ahead = new double[WEEKS_JUDGED];
        double sum = 0;
        for (int origin = ORDER + MOST_DIFFERENCES; origin < demand.length; origin++) {
            forecast(values, origin, ahead);
            for (int step = 0; step < Math.min(ahead.length, demand.length - origin); step++) {
                double error = demand[origin + step] - Math.max(0, ahead[step]);
                sum += DemandHistory.isKnown(error) ? error * error : 0;
            }
        }
        return sum;
    }

    private static double meanBefore(int week, double[] values) {
        int from = Math.max(0, week - WEEKS_READ);
        double sum = 0;
        for (int i = from; i < week; i++) {
            sum += values[i];
        }
        return sum / (week - from);
    }

    /** The first week is known. An unknown one repeats the week before: a line to the next would give that away. */
    private static double[] bridged(double[] demand) {
        double[] values = demand.clone();
        for (int week = 1; week < values.length; week++) {
            values[week] = DemandHistory.isKnown(values[week]) ? values[week] : values[week - 1];
        }
        return values;
    }

    /** Least squares does not promise a forecast that stays bounded, so an explosive fit is damped until it does. */
    private static double[] stationary(double[] coefficients) {
        if (!Arrays.stream(coefficients).allMatch(Double::isFinite)) {
            throw new ArithmeticException("the autoregression is not finite");
        }
        while (!isStationary(coefficients)) {
            Arrays.setAll(coefficients, i -> coefficients[i] * Math.pow(DAMPING, i + 1));
        }
        return coefficients;
    }

    /** Runs the Durbin-Levinson recursion backwards: each partial autocorrelation must lie inside (−1, 1). */
    private static boolean isStationary(double[] coefficients) {
        int last = coefficients.length - 1;
        if (last < 0) {
            return true;
        }
        double partial = coefficients[last];
        double[] shorter = new double[last];
        Arrays.setAll(shorter, i -> (coefficients[i] + partial * coefficients[last - 1 - i]) / (1 - partial * partial));
        return Math.abs(partial) < 1 && isStationary(shorter);
    }
}
