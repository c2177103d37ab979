package dev.almanac.domain.safety;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.Input;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecast.Sweep;
import dev.almanac.domain.series.DemandHistory;
import java.util.Optional;
import java.util.Set;

/** A method under safety rules. The log hears the method's own one-step forecasts, which is what it learnt from. */
record GuardedMethod(ForecastMethod method, SafetyRules rules) implements ForecastMethod {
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
        return method.objectionTo(history, calendar);
    }

    @Override
    public FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log) {
        FittedModel model = method.fit(history, calendar, log);
        return SafetyRules.applyOn(calendar.axis())
                ? new GuardedModel(model, rules, RecentWeeks.of(history, calendar.axis(), rules.weeksRead()))
                : model;
    }

    @Override
    public FittedModel restore(StateReader saved, DemandCalendar calendar) {
        FittedModel model = method.restore(saved, calendar);
        return SafetyRules.applyOn(calendar.axis())
                ? new GuardedModel(model, rules, RecentWeeks.restore(saved))
                : model;
    }

    @Override
    public int version() {
        return method.version();
    }

    @Override
    public ForecastMethod afterSeeing(Sweep series) {
        return new GuardedMethod(method.afterSeeing(series), rules);
    }

    @Override
    public void saveLessons(StateWriter out) {
        method.saveLessons(out);
    }

    @Override
    public ForecastMethod withLessons(StateReader saved) {
        return new GuardedMethod(method.withLessons(saved), rules);
    }

    @Override
    public ForecastMethod forSeries(Subject series) {
        return new GuardedMethod(method.forSeries(series), rules);
    }
}
