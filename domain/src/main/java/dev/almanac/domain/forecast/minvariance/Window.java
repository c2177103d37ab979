package dev.almanac.domain.forecast.minvariance;

import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.stat.StatUtils;

/** A run of known demand, oldest first, with its least-squares polynomials. Unknown periods leave gaps in its time. */
final class Window {
    /** Dividing by a trend that comes closer to zero than this share of mean demand would blow up single periods. */
    private static final double LEAST_TREND = 0.05;

    private final int[] periods;
    private final double[] demand;
    private final double[] line;
    private final double[] parabola;
    private final double[] cubic;
    private final double leastTrend;

    /** The arrays are the window's to keep. */
    Window(int[] periods, double[] demand) {
        this.periods = periods;
        this.demand = demand;
        line = polynomial(1);
        parabola = polynomial(2);
        cubic = polynomial(3);
        leastTrend = LEAST_TREND * StatUtils.mean(demand);
    }

    int size() {
        return demand.length;
    }

    int period(int i) {
        return periods[i];
    }

    double demand(int i) {
        return demand[i];
    }

    int lastPeriod() {
        return periods[size() - 1];
    }

    /** The window without its oldest period, and with this one. */
    Window slidTo(int period, double newest) {
        int[] laterPeriods = Arrays.copyOfRange(periods, 1, size() + 1);
        double[] laterDemand = Arrays.copyOfRange(demand, 1, size() + 1);
        laterPeriods[size() - 1] = period;
        laterDemand[size() - 1] = newest;
        return new Window(laterPeriods, laterDemand);
    }

    /** The blend at each of the window's periods and at the one after them, if it is positive throughout. */
    Optional<double[]> trend(Blend blend) {
        double[] trend = new double[size() + 1];
        for (int i = 0; i < trend.length; i++) {
            trend[i] = blend.of(line[i], parabola[i], cubic[i]);
            if (trend[i] <= leastTrend) {
                return Optional.empty();
            }
        }
        return Optional.of(trend);
    }

    /** Each period is written as its distance from the one before, which takes one byte. */
    void save(StateWriter out) {
        int[] steps = new int[size()];
        Arrays.setAll(steps, i -> periods[i] - (i == 0 ? 0 : periods[i - 1]));
        out.wholes(steps).numbers(demand);
    }

    static Window restore(StateReader saved) {
        int[] periods = saved.wholes();
        for (int i = 1; i < periods.length; i++) {
            periods[i] += periods[i - 1];
        }
        return new Window(periods, saved.numbers());
    }

    private double[] polynomial(int degree) {
        double[][] powers = new double[size()][degree + 1];
        for (int i = 0; i < size(); i++) {
            powers[i][0] = 1;
            for (int power = 1; power <= degree; power++) {
                powers[i][power] = powers[i][power - 1] * time(periods[i]);
            }
        }
        PolynomialFunction fitted = new PolynomialFunction(new QRDecomposition(new Array2DRowRealMatrix(powers, false))
                .getSolver()
                .solve(new ArrayRealVector(demand))
                .toArray());
        double[] values = new double[size() + 1];
        Arrays.setAll(values, i -> fitted.value(time(i < size() ? periods[i] : lastPeriod() + 1)));
        return values;
    }

    /** Runs from −1 to 1 over the window, which keeps the powers well conditioned. */
    private double time(int period) {
        return 2.0 * (period - periods[0]) / (lastPeriod() - periods[0]) - 1;
    }
}
