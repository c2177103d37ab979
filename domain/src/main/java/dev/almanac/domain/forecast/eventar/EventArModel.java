package dev.almanac.domain.forecast.eventar;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.InnovationSpread;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.spike.SeasonalSpikes;
import java.util.Arrays;

/** Updates move the baseline on. The coefficients and the seasonal spikes stay as they were fitted. */
record EventArModel(int nextPeriod, Baseline baseline, SeasonalSpikes seasonal) implements FittedModel {
    @Override
    public String method() {
        return EventAr.NAME;
    }

    @Override
    public EventArModel update(double demand, DemandCalendar calendar) {
        DemandHistory.requireValid(demand);
        double spike = seasonal.heights(nextPeriod, nextPeriod + 1, calendar)[0];
        return new EventArModel(nextPeriod + 1, baseline.after(demand, spike), seasonal);
    }

    @Override
    public Forecast forecast(int horizon, DemandCalendar calendar) {
        double[] spikes = seasonal.heights(nextPeriod, nextPeriod + horizon, calendar);
        double[] means = baseline.forecast(horizon);
        Arrays.setAll(means, step -> Math.max(0, means[step]) + spikes[step]);
        double[] response = baseline.autoregression().response(horizon);
        return new Forecast(nextPeriod, means, InnovationSpread.additive(baseline.variance(), response));
    }

    @Override
    public ModelSummary summary(DemandCalendar calendar) {
        ModelSummary summary =
                ModelSummary.EMPTY.with("differences", baseline.autoregression().differences());
        double[] coefficients = baseline.autoregression().coefficients();
        for (int lag = 1; lag <= coefficients.length; lag++) {
            summary = summary.with("ar" + lag, coefficients[lag - 1]);
        }
        summary = summary.with("baseline", baseline.nextWith(0)).with("sigma", Math.sqrt(baseline.variance()));
        for (var spike : seasonal.byName().entrySet()) {
            summary = summary.withFactor("added-by-season", spike.getKey(), spike.getValue());
        }
        return summary;
    }

    @Override
    public void save(StateWriter out) {
        baseline.save(out.whole(nextPeriod));
        seasonal.save(out);
    }
}
