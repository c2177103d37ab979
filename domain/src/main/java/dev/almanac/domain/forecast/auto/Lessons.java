package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.control.ControlChart;
import dev.almanac.domain.control.TrackingSignal;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecast.Sweep;
import dev.almanac.domain.series.DemandHistory;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** All that {@code auto} learns from the series together. With it, each can be fitted alone and anywhere. */
record Lessons(Pool pool, Habits habits, Blend blend) {

    /** Errors this far from zero, on an EWMA chart, are reported. Limits and smoothing are those of dtmc. */
    private static final ControlChart CHART = ControlChart.withSigmas(ControlChart.Kind.EWMA, 0.1, 2.5, 2.5);

    /** @param candidates the methods that may be blended in on an axis */
    static Lessons learn(Sweep sweep, BiFunction<Grain, Regularity, List<ForecastMethod>> candidates) {
        Census census = new Census(sweep);
        Pool pool = Pooling.learn(census);
        Habits habits = Habits.learn(visit -> census.overSample(
                series -> visit.accept(SeriesFit.of(pool, series, series.history(), series.calendar()).replay)));
        Lessons unblended = new Lessons(pool, habits, Blend.NONE);
        return new Lessons(
                pool,
                habits,
                Blend.learn(
                        census,
                        kind -> census.grain()
                                .map(grain -> candidates.apply(grain, kind))
                                .orElse(List.of()),
                        series -> unblended.fit(series, series.history(), series.calendar(), FitLog.NONE)));
    }

    /** @param history the series' own, or that of the series that it is like */
    AutoModel fit(Subject series, DemandHistory history, DemandCalendar calendar, FitLog log) {
        SeriesFit fit = SeriesFit.of(pool, series, history, calendar);
        LevelWeights weights = habits.weightsFor(fit.replay);
        Smoothers smoothers = new Smoothers(calendar.axis(), fit.dispersion);
        if (history.isEmpty()) {
            Optional.ofNullable(series.startLevel()).ifPresent(level -> smoothers.observe(level, 1));
        } else {
            follow(history, fit.pastFactors, smoothers, weights.at(1, calendar.axis()), log);
        }
        return new AutoModel(
                history.endPeriod(),
                fit.factors,
                smoothers,
                weights,
                habits.errorsFor(fit.replay, weights, smoothers),
                blend.fit(history, calendar));
    }

    private static void follow(
            DemandHistory history, double[] factors, Smoothers smoothers, LevelWeights.AtLead next, FitLog log) {
        TrackingSignal signal = new TrackingSignal(CHART, TrackingSignal.State.START);
        for (int t = 0; t < factors.length; t++) {
            int period = history.firstPeriod() + t;
            double demand = history.at(period);
            if (t > 0 && !log.equals(FitLog.NONE)) {
                double forecast = factors[t] * next.level(smoothers.projections());
                log.oneStep(period, forecast);
                boolean wasInAlarm = signal.inAlarm();
                // Steady demand leaves rounding errors, which all have one sign.
                if (Math.abs(demand - forecast) > 1e-9 * forecast) {
                    signal.observe(demand - forecast);
                }
                if (signal.inAlarm() && !wasInAlarm) {
                    log.alarm(period, signal.value());
                }
            }
            smoothers.observe(demand, factors[t]);
        }
    }

    void save(StateWriter out) {
        pool.save(out);
        habits.save(out);
        blend.save(out);
    }

    static Lessons restore(StateReader saved, Function<String, ForecastMethod> methods) {
        return new Lessons(Pool.restore(saved), Habits.restore(saved), Blend.restore(saved, methods));
    }
}
