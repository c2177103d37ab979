package dev.almanac.domain.forecast.yardstick;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.forecast.ErrorVariance;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.Input;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.Setting;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The mean of the last few known periods. It takes any history, also an empty one, so other methods fall back on it. */
public final class MovingAverage implements ForecastMethod {
    private static final String NAME = "moving-average";
    private static final Setting<Integer> WINDOW = Setting.whole(
            "window", 1, 1000, "Periods to average; if not given, four weeks of days, or else four periods");

    public static final MethodType TYPE = new MethodType(
            NAME,
            "The mean of the last few periods",
            List.of(WINDOW),
            settings -> new MovingAverage(settings.find(WINDOW), 0));

    private final Optional<Integer> window;
    private final double startLevel;

    private MovingAverage(Optional<Integer> window, double startLevel) {
        this.window = window;
        this.startLevel = startLevel;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<Input> reads(Grain grain) {
        return Set.of(Input.START_LEVEL);
    }

    @Override
    public ForecastMethod forSeries(Subject series) {
        return series.startLevel() == null ? this : new MovingAverage(window, series.startLevel());
    }

    @Override
    public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
        return Optional.empty();
    }

    @Override
    public FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log) {
        TimeAxis axis = calendar.axis();
        int length = window.orElse(axis.grain() == Grain.DAY ? 4 * axis.seasonLength() : 4);
        if (history.isEmpty() && startLevel > 0) {
            return new Model(length, history.endPeriod(), new double[] {startLevel}, ErrorVariance.NONE);
        }
        double[] known = history.known().toArray();
        double variance = 0;
        int seen = 0;
        for (int period = history.firstPeriod(); period < history.endPeriod(); period++) {
            boolean isKnown = DemandHistory.isKnown(history.at(period));
            if (seen > 0) {
                double forecast = mean(known, Math.max(0, seen - length), seen);
                log.oneStep(period, forecast);
                variance = isKnown
                        ? ErrorVariance.next(variance, seen - 1, Math.pow(known[seen] - forecast, 2))
                        : variance;
            }
            seen += isKnown ? 1 : 0;
        }
        double[] recent = Arrays.copyOfRange(known, Math.max(0, seen - length), seen);
        return new Model(length, history.endPeriod(), recent, new ErrorVariance(variance, Math.max(0, seen - 1)));
    }

    @Override
    public FittedModel restore(StateReader saved, DemandCalendar calendar) {
        return new Model(saved.whole(), saved.whole(), saved.numbers(), ErrorVariance.restore(saved));
    }

    private static double mean(double[] values, int from, int until) {
        double sum = 0;
        for (int i = from; i < until; i++) {
            sum += values[i];
        }
        return sum / Math.max(1, until - from);
    }

    @SuppressWarnings("ArrayRecordComponent") // The array never leaves the model.
    private record Model(int window, int nextPeriod, double[] recent, ErrorVariance errors) implements FittedModel {
        @Override
        public String method() {
            return NAME;
        }

        @Override
        public FittedModel update(double demand, DemandCalendar calendar) {
            DemandHistory.requireValid(demand);
            if (!DemandHistory.isKnown(demand) || (recent.length == 0 && demand == 0)) {
                return new Model(window, nextPeriod + 1, recent, errors);
            }
            double[] next = Arrays.copyOfRange(recent, recent.length == window ? 1 : 0, recent.length + 1);
            next[next.length - 1] = demand;
            return new Model(
                    window, nextPeriod + 1, next, recent.length == 0 ? errors : errors.after(demand - level()));
        }

        @Override
        public Forecast forecast(int horizon, DemandCalendar calendar) {
            double[] means = new double[horizon];
            Arrays.fill(means, level());
            // A one-step error is a period's own noise plus the error of the mean, which all periods share.
            int averaged = Math.max(1, recent.length);
            double noise = errors.orGuessFrom(level()) / (1 + 1.0 / averaged);
            return new Forecast(nextPeriod, means, (mean, step, shares) -> {
                double periods = Arrays.stream(shares).sum();
                return DemandDistribution.of(mean, noise * periods * (1 + periods / averaged));
            });
        }

        @Override
        public ModelSummary summary(DemandCalendar calendar) {
            return ModelSummary.EMPTY.with("window", window).with("level", level());
        }

        @Override
        public void save(StateWriter out) {
            errors.save(out.whole(window).whole(nextPeriod).numbers(recent));
        }

        private double level() {
            return mean(recent, 0, recent.length);
        }
    }
}
