package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.Breakdown;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A series under {@code auto}. Updates move the level and the blended models; factors, weights and the size of errors stay
 * as they were fitted.
 *
 * @param smoothers never changed once they are in a model
 */
record AutoModel(
        int nextPeriod,
        Factors factors,
        Smoothers smoothers,
        LevelWeights weights,
        ErrorProfile errors,
        List<Share> blended)
        implements FittedModel {

    /** What a series gets that is too short for anything but its mean, times the pattern of its groups. */
    static final String TOO_SHORT = "pooled-average";

    /** Another method's model, and its share of each forecast. */
    record Share(FittedModel model, double share) {}

    @Override
    public String method() {
        return smoothers.known() < Census.LEAST_HISTORY ? TOO_SHORT : Auto.NAME;
    }

    @Override
    public FittedModel update(double demand, DemandCalendar calendar) {
        DemandHistory.requireValid(demand);
        Smoothers next = smoothers.copy(calendar.axis());
        // The time before a launch says nothing about an item.
        if (smoothers.known() > 0 || demand > 0) {
            next.observe(demand, factorIn(nextPeriod, calendar));
        }
        return new AutoModel(
                nextPeriod + 1,
                factors,
                next,
                weights,
                errors,
                blended.stream()
                        .map(other -> new Share(other.model().update(demand, calendar), other.share()))
                        .toList());
    }

    @Override
    public Forecast forecast(int horizon, DemandCalendar calendar) {
        TimeAxis axis = calendar.axis();
        Pace pace = Pace.of(axis);
        Projections now = smoothers.projections();
        double[] coming = factors.over(calendar, nextPeriod, horizon);
        double ownShare = 1 - blended.stream().mapToDouble(Share::share).sum();
        double[] means = new double[horizon];
        Arrays.setAll(
                means,
                step -> ownShare * coming[step] * weights.at(step + 1, axis).level(now));
        for (Share other : blended) {
            Forecast forecast = other.model().forecast(horizon, calendar);
            Arrays.setAll(means, step -> means[step] + other.share() * forecast.meanIn(nextPeriod + step));
        }
        double levelScale =
                ErrorProfile.scaleOfLevel(weights.at(pace.middleLead(1), axis).level(now), now);
        double[] events = factors.over(
                calendar, nextPeriod, horizon, term -> term.standsOut && term.influence != Influence.SEASON);
        return new Forecast(nextPeriod, means, errors.spread(pace, levelScale, means, coming, events));
    }

    @Override
    public double factorIn(int period, DemandCalendar calendar) {
        return factors.over(calendar, period, 1)[0];
    }

    @Override
    public double[] factorsIn(int firstPeriod, int count, DemandCalendar calendar) {
        return factors.over(calendar, firstPeriod, count);
    }

    @Override
    public Breakdown breakdown(int period, DemandCalendar calendar) {
        int lead = period - nextPeriod + 1;
        Breakdown own =
                factors.times(weights.at(lead, calendar.axis()).level(smoothers.projections()), period, calendar);
        return blended.isEmpty()
                ? own
                : own.reaching(
                        forecast(lead, calendar).meanIn(period),
                        "blend with "
                                + blended.stream()
                                        .map(other -> other.model().method())
                                        .collect(Collectors.joining(" and ")));
    }

    @Override
    public ModelSummary summary(DemandCalendar calendar) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        parameters.put("level", weights.at(1, calendar.axis()).level(smoothers.projections()));
        weights.byName()
                .forEach((projection, weight) -> parameters.put("weight-of-" + projection.replace(' ', '-'), weight));
        blended.forEach(other -> parameters.put("share-of-" + other.model().method(), other.share()));
        parameters.put("dispersion", errors.dispersion(0));
        parameters.put("error-correlation", errors.correlation(1));
        return new ModelSummary(
                Collections.unmodifiableMap(parameters), Collections.unmodifiableMap(factors.byName(calendar)));
    }

    @Override
    public void save(StateWriter out) {
        out.whole(nextPeriod);
        factors.save(out);
        smoothers.save(out);
        weights.save(out);
        errors.save(out);
        out.whole(blended.size());
        blended.forEach(other -> {
            out.text(other.model().method());
            other.model().save(out);
            out.number(other.share());
        });
    }

    static AutoModel restore(StateReader saved, DemandCalendar calendar, Function<String, ForecastMethod> methods) {
        return new AutoModel(
                saved.whole(),
                Factors.restore(saved),
                Smoothers.restore(saved, calendar.axis()),
                LevelWeights.restore(saved),
                ErrorProfile.restore(saved),
                IntStream.range(0, saved.whole())
                        .mapToObj(i -> new Share(methods.apply(saved.text()).restore(saved, calendar), saved.number()))
                        .toList());
    }
}
