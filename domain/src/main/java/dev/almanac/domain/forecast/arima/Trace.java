package dev.almanac.domain.forecast.arima;

import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.series.DemandHistory;
import org.apache.commons.math3.stat.StatUtils;

/** Demand, its differences and the one-step errors over a run of periods: all that an equation looks back on. */
final class Trace {
    private final Equation equation;
    private final double[] demand;
    private final double[] differences;
    private final double[] errors;
    private int length;

    /** An empty trace with room for this many periods. */
    Trace(Equation equation, int room) {
        this.equation = equation;
        this.demand = new double[room];
        this.differences = new double[room];
        this.errors = new double[room];
    }

    Equation equation() {
        return equation;
    }

    /** A copy of as much as the equation remembers, with room for more periods. */
    Trace continued(int room) {
        int kept = Math.min(length, equation.memory());
        Trace copy = new Trace(equation, kept + room);
        System.arraycopy(demand, length - kept, copy.demand, 0, kept);
        System.arraycopy(differences, length - kept, copy.differences, 0, kept);
        System.arraycopy(errors, length - kept, copy.errors, 0, kept);
        copy.length = kept;
        return copy;
    }

    /** Takes a period that is too early to be differenced. If it is unknown, the one before stands in. */
    void leadIn(double actual) {
        demand[length] = DemandHistory.isKnown(actual) ? actual : demand[length - 1];
        length++;
    }

    /** Takes the next period, and gives what was expected of it. One that is unknown is taken to have been just that. */
    double observe(double actual) {
        double difference = equation.ma().pastOf(errors, length) - equation.ar().pastOf(differences, length);
        double forecast = equation.mean() + difference - equation.differencing().pastOf(demand, length);
        double error = DemandHistory.isKnown(actual) ? actual - forecast : 0;
        demand[length] = forecast + error;
        differences[length] = difference + error;
        errors[length] = error;
        length++;
        return forecast;
    }

    double sumOfSquaredErrors() {
        return StatUtils.sumSq(errors, 0, length);
    }

    void save(StateWriter out) {
        out.whole(length);
        for (int t = 0; t < length; t++) {
            out.number(demand[t]).number(differences[t]).number(errors[t]);
        }
    }

    static Trace restore(Equation equation, StateReader saved) {
        Trace trace = new Trace(equation, saved.whole());
        for (; trace.length < trace.demand.length; trace.length++) {
            trace.demand[trace.length] = saved.number();
            trace.differences[trace.length] = saved.number();
            trace.errors[trace.length] = saved.number();
        }
        return trace;
    }
}
