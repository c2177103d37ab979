package dev.almanac.domain.forecaster;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.forecast.Breakdown;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;

/** A model of demand while open, under the closures of whichever calendar it is given. It has no state of its own. */
record ClosingModel(FittedModel whileOpen) implements FittedModel {
    @Override
    public String method() {
        return whileOpen.method();
    }

    @Override
    public int nextPeriod() {
        return whileOpen.nextPeriod();
    }

    @Override
    public FittedModel update(double demand, DemandCalendar calendar) {
        DemandHistory.requireValid(demand);
        return new ClosingModel(
                whileOpen.update(OpenShares.ifOpen(demand, OpenShares.in(nextPeriod(), calendar)), calendar));
    }

    @Override
    public Forecast forecast(int horizon, DemandCalendar calendar) {
        Forecast forecast = whileOpen.forecast(horizon, calendar);
        return OpenShares.everCloses(calendar)
                ? forecast.inPart(new OpenShares(calendar, forecast.firstPeriod(), forecast.endPeriod())::in)
                : forecast;
    }

    @Override
    public ModelSummary summary(DemandCalendar calendar) {
        return whileOpen.summary(calendar);
    }

    @Override
    public Breakdown breakdown(int period, DemandCalendar calendar) {
        return whileOpen.breakdown(period, calendar).times(Driver.CLOSED, OpenShares.in(period, calendar));
    }

    @Override
    public double factorIn(int period, DemandCalendar calendar) {
        return whileOpen.factorIn(period, calendar) * OpenShares.in(period, calendar);
    }

    @Override
    public double[] factorsIn(int firstPeriod, int count, DemandCalendar calendar) {
        double[] factors = whileOpen.factorsIn(firstPeriod, count, calendar);
        if (OpenShares.everCloses(calendar)) {
            OpenShares open = new OpenShares(calendar, firstPeriod, firstPeriod + count);
            Arrays.setAll(factors, step -> factors[step] * open.in(firstPeriod + step));
        }
        return factors;
    }

    @Override
    public void save(StateWriter out) {
        whileOpen.save(out);
    }
}
