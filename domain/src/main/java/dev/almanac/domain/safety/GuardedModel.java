package dev.almanac.domain.safety;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.Breakdown;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.Lift;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.StateWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A model whose first weeks are lifted to the floors that its recent weeks call for. */
record GuardedModel(FittedModel model, SafetyRules rules, RecentWeeks recent) implements FittedModel {
    @Override
    public String method() {
        return model.method();
    }

    @Override
    public int nextPeriod() {
        return model.nextPeriod();
    }

    @Override
    public FittedModel update(double demand, DemandCalendar calendar) {
        return new GuardedModel(model.update(demand, calendar), rules, recent.after(demand));
    }

    @Override
    public Forecast forecast(int horizon, DemandCalendar calendar) {
        Forecast forecast = model.forecast(horizon, calendar).withoutLifts();
        List<Floor> floors = rules.floors(recent.totals());
        if (floors.isEmpty()) {
            return forecast;
        }
        // A floor is for a whole week, so a horizon that ends inside one is judged with the rest of that week.
        int perWeek = recent.periodsPerWeek();
        int weeks = Math.min(rules.weeksLifted(), (horizon + perWeek - 1) / perWeek);
        int judged = Math.min(weeks * perWeek, calendar.endPeriod() - nextPeriod());
        Forecast wholeWeeks =
                judged > horizon ? model.forecast(judged, calendar).withoutLifts() : forecast;
        List<Lift> lifts = new ArrayList<>();
        for (Floor floor : floors) {
            for (int week = 0; week < weeks; week++) {
                lifts.addAll(liftsOfWeek(nextPeriod() + week * perWeek, wholeWeeks, floor));
            }
        }
        return forecast.withLifts(lifts.stream()
                .filter(lift -> lift.period() < forecast.endPeriod())
                .sorted(Comparator.comparingInt(Lift::period))
                .toList());
    }

    @Override
    public ModelSummary summary(DemandCalendar calendar) {
        ModelSummary summary = model.summary(calendar);
        for (Floor floor : rules.floors(recent.totals())) {
            summary = summary.with("floor-of-" + floor.rule(), floor.perWeek());
        }
        return summary;
    }

    @Override
    public Breakdown breakdown(int period, DemandCalendar calendar) {
        return model.breakdown(period, calendar);
    }

    @Override
    public double factorIn(int period, DemandCalendar calendar) {
        return model.factorIn(period, calendar);
    }

    @Override
    public double[] factorsIn(int firstPeriod, int count, DemandCalendar calendar) {
        return model.factorsIn(firstPeriod, count, calendar);
    }

    @Override
    public void save(StateWriter out) {
        model.save(out);
        recent.save(out);
    }

    /**
     * Days keep their proportions, so a closed one stays at zero. The recent weeks' proportions stand in where the
     * forecast has none, and say how much of the floor is due where the calendar ends inside the week.
     */
    private List<Lift> liftsOfWeek(int first, Forecast forecast, Floor floor) {
        double[] usualShares = recent.shares();
        int periods = Math.min(usualShares.length, forecast.endPeriod() - first);
        double expected = 0;
        double due = 0;
        for (int i = 0; i < periods; i++) {
            expected += forecast.meanIn(first + i);
            due += floor.perWeek() * usualShares[i];
        }
        List<Lift> lifts = new ArrayList<>();
        for (int i = 0; i < periods; i++) {
            double from = forecast.meanIn(first + i);
            double to = expected > 0 ? due * (from / expected) : floor.perWeek() * usualShares[i];
            if (StandardRules.exceeds(to, from)) {
                lifts.add(new Lift(floor.rule(), first + i, from, to));
            }
        }
        return lifts;
    }
}
