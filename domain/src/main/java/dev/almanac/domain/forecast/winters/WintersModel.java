package dev.almanac.domain.forecast.winters;

import dev.almanac.domain.calendar.AttributeClass;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.ErrorVariance;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.InnovationSpread;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.series.DemandHistory;

record WintersModel(Constants constants, int nextPeriod, WintersState state) implements FittedModel {
    @Override
    public String method() {
        return Winters.NAME;
    }

    @Override
    public WintersModel update(double demand, DemandCalendar calendar) {
        DemandHistory.requireValid(demand);
        WintersFilter filter = new WintersFilter(constants, state);
        filter.observe(demand);
        return new WintersModel(constants, nextPeriod + 1, filter.state());
    }

    @Override
    public Forecast forecast(int horizon, DemandCalendar calendar) {
        double noise = state.noise().orGuessFrom(state.level());
        double[] means = new double[horizon];
        double[] factors = new double[horizon];
        double[] shocks = new double[horizon];
        double[] response = new double[horizon];
        for (int step = 0; step < horizon; step++) {
            double index = state.indices()[step % state.cycle()];
            factors[step] = index;
            means[step] = (state.level() + (step + 1) * state.trend()) * index;
            shocks[step] = Math.sqrt(noise * index) / Math.max(index, WintersFilter.LOW_INDEX);
            response[step] = constants.response(step, state.cycle());
        }
        return new Forecast(nextPeriod, means, new InnovationSpread(shocks, response, factors));
    }

    /** The indices are listed from the coming period on. */
    @Override
    public ModelSummary summary(DemandCalendar calendar) {
        ModelSummary summary = ModelSummary.EMPTY
                .with("alpha", constants.alpha())
                .with("beta", constants.beta())
                .with("gamma", constants.gamma())
                .with("season-length", state.cycle())
                .with("level", state.level())
                .with("trend", state.trend());
        for (int step = 0; step < state.cycle(); step++) {
            summary = summary.withFactor("season", seasonName(calendar.axis(), step), state.indices()[step]);
        }
        return summary;
    }

    @Override
    public double factorIn(int period, DemandCalendar calendar) {
        return state.indices()[Math.floorMod(period - nextPeriod, state.cycle())];
    }

    @Override
    public void save(StateWriter out) {
        out.number(constants.alpha()).number(constants.beta()).number(constants.gamma());
        out.whole(nextPeriod).number(state.level()).number(state.trend()).numbers(state.indices());
        state.noise().save(out);
        out.whole(state.foreseen());
    }

    static WintersModel restore(StateReader saved) {
        return new WintersModel(
                new Constants(saved.number(), saved.number(), saved.number()),
                saved.whole(),
                new WintersState(
                        saved.number(), saved.number(), saved.numbers(), ErrorVariance.restore(saved), saved.whole()));
    }

    /** A weekday, month or quarter if the cycle is made of those; else the date on which the season next comes. */
    private String seasonName(TimeAxis axis, int step) {
        if (state.cycle() != axis.seasonLength() || axis.grain() == Grain.WEEK) {
            return axis.dateOf(nextPeriod + step).toString();
        }
        AttributeClass kind = axis.grain() == Grain.DAY ? AttributeClass.DAY : AttributeClass.MONTH;
        return kind.attributes(axis).get(kind.attributeOf(axis, nextPeriod + step));
    }
}
