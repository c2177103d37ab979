package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.calendar.AttributeClass;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.WeekOfYear;
import dev.almanac.domain.forecast.ErrorVariance;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.InnovationSpread;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.Spread;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.series.DemandHistory;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * The fitted model of every method in this package.
 *
 * @param aicc by which the variant was chosen; not finite if it was not
 */
record SmoothingModel(SmoothingMethod source, Variant variant, Constants constants, double aicc, State state)
        implements FittedModel {
    @Override
    public String method() {
        return source.name();
    }

    @Override
    public int nextPeriod() {
        return state.period();
    }

    @Override
    public SmoothingModel update(double demand, DemandCalendar calendar) {
        DemandHistory.requireValid(demand);
        Filter filter = new Filter(variant, constants, state);
        filter.observe(demand);
        return new SmoothingModel(source, variant, constants, aicc, filter.state());
    }

    @Override
    public Forecast forecast(int horizon, DemandCalendar calendar) {
        Filter filter = new Filter(variant, constants, state);
        double sigma = Math.sqrt(state.noise().value());
        double[] means = new double[horizon];
        double[] noise = new double[horizon];
        for (int step = 0; step < horizon; step++) {
            means[step] = filter.forecast();
            noise[step] = sigma * filter.errorScale(means[step]);
            filter.observe(DemandHistory.UNKNOWN);
        }
        Spread spread =
                switch (source.intervals()) {
                    case STANDARD -> standardSpread(noise);
                    case RANDOM_COEFFICIENT -> new RandomCoefficientPaths(variant, constants, state, means, noise);
                };
        return new Forecast(state.period(), means, spread);
    }

    /** Exact for the additive variants, and right to first order in the errors for the multiplicative ones. */
    private Spread standardSpread(double[] noise) {
        double[] factors = new double[noise.length];
        double[] shocks = new double[noise.length];
        Arrays.setAll(factors, step -> variant.season().factor(state.indexAt(step)));
        Arrays.setAll(shocks, step -> noise[step] / factors[step]);
        return new InnovationSpread(shocks, constants.response(noise.length, state.indices().length), factors);
    }

    @Override
    public ModelSummary summary(DemandCalendar calendar) {
        ModelSummary summary = source.findings(variant, constants);
        if (Double.isFinite(aicc)) {
            summary = summary.with("aicc", aicc);
        }
        summary = summary.with("level", state.level());
        if (constants.phi() > 0) {
            summary = summary.with("trend", state.trend());
        }
        summary = summary.with("sigma", Math.sqrt(state.noise().value()));
        return variant.season() == Season.NONE ? summary : withIndices(summary, calendar.axis());
    }

    @Override
    public double factorIn(int period, DemandCalendar calendar) {
        return variant.season().factor(state.indexAt(period - state.period()));
    }

    @Override
    public void save(StateWriter out) {
        out.choice(variant.errors()).choice(variant.season()).number(variant.leastForecast());
        out.number(constants.alpha())
                .number(constants.beta())
                .number(constants.gamma())
                .number(constants.phi());
        out.number(aicc).whole(state.period()).number(state.level()).number(state.trend());
        state.noise().save(out.numbers(state.indices()));
    }

    static SmoothingModel restore(SmoothingMethod source, StateReader saved) {
        return new SmoothingModel(
                source,
                new Variant(saved.choice(Variant.Errors.class), saved.choice(Season.class), saved.number()),
                new Constants(saved.number(), saved.number(), saved.number(), saved.number()),
                saved.number(),
                new State(
                        saved.whole(), saved.number(), saved.number(), saved.numbers(), ErrorVariance.restore(saved)));
    }

    /** Each index is named for the next period that it acts on, and they are listed in the calendar's order. */
    private ModelSummary withIndices(ModelSummary summary, TimeAxis axis) {
        AttributeClass kind = axis.grain() == Grain.DAY ? AttributeClass.DAY : AttributeClass.MONTH;
        boolean weekly = axis.grain() == Grain.WEEK;
        Map<Integer, Double> byNumber = new TreeMap<>();
        for (int step = 0; step < state.indices().length; step++) {
            int period = state.period() + step;
            byNumber.put(weekly ? weekOfYear(axis, period) : kind.attributeOf(axis, period), state.indexAt(step));
        }
        ModelSummary named = summary;
        for (var index : byNumber.entrySet()) {
            String name =
                    weekly ? "week " + index.getKey() : kind.attributes(axis).get(index.getKey());
            named = named.withFactor("season", name, index.getValue());
        }
        return named;
    }

    private static int weekOfYear(TimeAxis axis, int period) {
        LocalDate first = axis.firstDayOf(period);
        return WeekOfYear.containing(first, first.getDayOfWeek()).week();
    }
}
