package dev.almanac.domain.forecast.dtmc;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.InnovationSpread;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.series.DemandHistory;
import java.util.List;

record DtmcModel(DtmcOptions options, UpdateRule rule, int nextPeriod, DtmcState state) implements FittedModel {
    @Override
    public String method() {
        return Dtmc.NAME;
    }

    @Override
    public DtmcModel update(double demand, DemandCalendar calendar) {
        DemandHistory.requireValid(demand);
        DtmcFilter filter = new DtmcFilter(options, rule, state, calendar);
        filter.observe(nextPeriod, demand);
        return new DtmcModel(options, rule, nextPeriod + 1, filter.state());
    }

    @Override
    public Forecast forecast(int horizon, DemandCalendar calendar) {
        CalendarEffects effects = new CalendarEffects(options, calendar, state.coefficients());
        double noise = state.noise().orGuessFrom(state.baseline());
        double baselineGain = rule.baselineGain(effects.classCount(), state.lessons());
        double[] means = new double[horizon];
        double[] factors = new double[horizon];
        double[] shocks = new double[horizon];
        double[] response = new double[horizon];
        double trendSteps = 0; // φ + φ² + … + φ^m
        for (int step = 0; step < horizon; step++) {
            response[step] = step == 0 ? 1 : baselineGain + trendSteps * rule.trendGain();
            trendSteps = rule.phi() * (1 + trendSteps);
            factors[step] = effects.factor(nextPeriod + step);
            means[step] = (state.baseline() + trendSteps * state.trend()) * factors[step];
            shocks[step] = factors[step] == 0 ? 0 : Math.sqrt(noise / Math.max(factors[step], DtmcFilter.LOW_FACTOR));
        }
        return new Forecast(nextPeriod, means, new InnovationSpread(shocks, response, factors));
    }

    @Override
    public ModelSummary summary(DemandCalendar calendar) {
        ModelSummary summary = rule.summary()
                .with("baseline", state.baseline())
                .with("trend", state.trend())
                .with("dormant", state.baseline() == 0)
                .with("in-alarm", state.signal().alarm());
        for (var kind : state.coefficients().byClass().entrySet()) {
            List<String> names = kind.getKey().attributes(calendar.axis());
            for (int i = 0; i < names.size(); i++) {
                summary = summary.withFactor(
                        Spelling.wordFor(kind.getKey()),
                        names.get(i),
                        Math.exp(kind.getValue().get(i)));
            }
        }
        for (var event : state.coefficients().byEvent().entrySet()) {
            summary = summary.withFactor("event", event.getKey().toString(), Math.exp(event.getValue()));
        }
        return summary;
    }

    @Override
    public double factorIn(int period, DemandCalendar calendar) {
        return state.coefficients().factor(period, calendar, options.eventScheme());
    }

    @Override
    public void save(StateWriter out) {
        state.save(out.numbers(rule.searched()).whole(nextPeriod));
    }
}
