package dev.almanac.domain.forecast.arima;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.ErrorVariance;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.InnovationSpread;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.series.DemandHistory;

/**
 * A fitted equation and the recent periods that it needs. The trace is only ever copied, never added to.
 *
 * @param point where the search for the coefficients ended
 */
@SuppressWarnings("ArrayRecordComponent") // The array is never changed, and never leaves the package.
record ArimaModel(Arima arima, double[] point, int nextPeriod, Trace recent, ErrorVariance noise)
        implements FittedModel {
    @Override
    public String method() {
        return Arima.NAME;
    }

    @Override
    public ArimaModel update(double demand, DemandCalendar calendar) {
        DemandHistory.requireValid(demand);
        Trace trace = recent.continued(1);
        double error = demand - trace.observe(demand);
        return new ArimaModel(
                arima, point, nextPeriod + 1, trace, DemandHistory.isKnown(demand) ? noise.after(error) : noise);
    }

    @Override
    public Forecast forecast(int horizon, DemandCalendar calendar) {
        Trace trace = recent.continued(horizon);
        double[] means = new double[horizon];
        for (int step = 0; step < horizon; step++) {
            means[step] = trace.observe(DemandHistory.UNKNOWN);
        }
        return new Forecast(
                nextPeriod,
                means,
                InnovationSpread.additive(noise.value(), trace.equation().response(horizon)));
    }

    @Override
    public ModelSummary summary(DemandCalendar calendar) {
        return arima.describe(point, recent.equation().mean(), calendar.axis().seasonLength())
                .with("sigma", Math.sqrt(noise.value()));
    }

    @Override
    public void save(StateWriter out) {
        recent.save(out.numbers(point).number(recent.equation().mean()).whole(nextPeriod));
        noise.save(out);
    }
}
