package dev.almanac.domain.forecaster;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.Input;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecast.Sweep;
import dev.almanac.domain.series.DemandHistory;
import java.util.Optional;
import java.util.Set;

/** Shows a method every series as if it had never closed, and puts the closures back into what it forecasts. */
record ClosingMethod(ForecastMethod method) implements ForecastMethod {
    static DemandHistory ifOpen(DemandHistory history, DemandCalendar calendar) {
        return OpenShares.map(history, calendar, OpenShares::ifOpen);
    }

    static Subject ifOpen(Subject series) {
        return new Subject(
                series.key(),
                ifOpen(series.history(), series.calendar()),
                series.calendar(),
                series.groups(),
                series.startLevel(),
                series.like() == null ? null : ifOpen(series.like()));
    }

    @Override
    public String name() {
        return method.name();
    }

    @Override
    public Set<Input> reads(Grain grain) {
        return method.reads(grain);
    }

    @Override
    public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
        return method.objectionTo(ifOpen(history, calendar), calendar);
    }

    @Override
    public FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log) {
        FitLog heard = OpenShares.everCloses(calendar)
                ? new ClosingLog(log, new OpenShares(calendar, history.firstPeriod(), history.endPeriod()))
                : log;
        return new ClosingModel(method.fit(ifOpen(history, calendar), calendar, heard));
    }

    @Override
    public ForecastMethod afterSeeing(Sweep all) {
        return new ClosingMethod(method.afterSeeing(new OpenSweep(all)));
    }

    @Override
    public ForecastMethod forSeries(Subject series) {
        return new ClosingMethod(method.forSeries(ifOpen(series)));
    }

    @Override
    public FittedModel restore(StateReader saved, DemandCalendar calendar) {
        return new ClosingModel(method.restore(saved, calendar));
    }

    @Override
    public int version() {
        return method.version();
    }

    /** A closed period is left out, since its forecast cannot be wrong. */
    private record ClosingLog(FitLog log, OpenShares open) implements FitLog {
        @Override
        public void oneStep(int period, double forecast) {
            if (open.in(period) > 0) {
                log.oneStep(period, forecast * open.in(period));
            }
        }

        @Override
        public void alarm(int period, double signal) {
            log.alarm(period, signal);
        }
    }
}
