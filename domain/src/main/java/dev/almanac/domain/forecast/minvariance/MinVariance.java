package dev.almanac.domain.forecast.minvariance;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Setting;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Smooths the last few weeks, without their trend and weekday index, by the constant of least error variance. */
public final class MinVariance implements ForecastMethod {
    static final String NAME = "min-variance";

    private static final Setting<Integer> WINDOW = Setting.whole(
                    "window", 14, 1000, "Known periods to which trend, index and constant are fitted")
            .byDefault("49");
    private static final Setting<Integer> TRIALS = Setting.whole(
                    "trials", 2, 365, "One-step forecasts, at the end of the history, by which the weights are chosen")
            .byDefault("14");
    private static final Setting<Blend> WEIGHTS = Setting.of(
            "weights",
            "Weights of the polynomials of degree 1, 2 and 3; if not given, searched",
            "three weights in steps of 0.01 that sum to 1, such as 0.63,0.37,0",
            Blend::parse);
    private static final Setting<Boolean> WEEKDAY_INDEX = Setting.flag(
                    "weekday-index", "Whether daily demand is divided by an index for each weekday")
            .byDefault("true");
    private static final Setting<Double> ALPHA =
            Setting.number("alpha", 0, 1, "Smoothing of the level; if not given, worked out for each window");

    public static final MethodType TYPE = new MethodType(
            NAME,
            "Smoothing of the last seven weeks, with a polynomial trend, a weekday index and a constant in closed form",
            List.of(WINDOW, TRIALS, WEIGHTS, WEEKDAY_INDEX, ALPHA),
            MinVariance::new);

    /** Earlier windows have no say in the forecast, and their errors would have faded from its spread. */
    private static final int SLIDES_FOR_SPREAD = 100;

    private final int windowSize;
    private final int trials;
    private final Optional<Blend> weights;
    private final boolean weekdayIndex;
    private final Optional<Double> alpha;

    private MinVariance(Settings given) {
        windowSize = given.get(WINDOW);
        weights = given.find(WEIGHTS);
        weekdayIndex = given.get(WEEKDAY_INDEX);
        alpha = given.find(ALPHA);
        if (weights.isPresent()) {
            given.refuse("when the weights are given", TRIALS);
        }
        trials = weights.isPresent() ? 0 : given.get(TRIALS);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
        return objectionIfShorter(windowSize + trials, history, calendar);
    }

    @Override
    public FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log) {
        int weekdays = weekdaysOn(calendar.axis());
        SmoothingConstant constant =
                alpha.isPresent() ? (rho, values) -> alpha.orElseThrow() : SmoothingConstant.LEAST_VARIANCE;
        List<Window> windows = latestWindows(history);
        Blend blend = weights.orElseGet(
                () -> new BlendSearch(windows.subList(windows.size() - trials - 1, windows.size()), weekdays, constant)
                        .best());

        MinVarianceModel model = MinVarianceModel.start(
                new MinVarianceModel.Choices(blend, weekdays, alpha.isPresent()), windows.get(0), constant);
        int slides = 0;
        for (int period = model.nextPeriod(); period < history.endPeriod(); period++) {
            log.oneStep(period, model.parts().forecast(period));
            model = DemandHistory.isKnown(history.at(period))
                    ? model.slidTo(windows.get(++slides), constant)
                    : model.update(DemandHistory.UNKNOWN, calendar);
        }
        return model;
    }

    @Override
    public FittedModel restore(StateReader saved, DemandCalendar calendar) {
        Blend blend = new Blend(saved.whole(), saved.whole());
        return MinVarianceModel.restore(
                new MinVarianceModel.Choices(blend, weekdaysOn(calendar.axis()), alpha.isPresent()), saved);
    }

    private int weekdaysOn(TimeAxis axis) {
        return weekdayIndex && axis.grain() == Grain.DAY ? axis.seasonLength() : 1;
    }

    /** Oldest first; the last one ends with the last known period. */
    private List<Window> latestWindows(DemandHistory history) {
        int[] periods = IntStream.range(history.firstPeriod(), history.endPeriod())
                .filter(period -> DemandHistory.isKnown(history.at(period)))
                .toArray();
        double[] demand = history.known().toArray();
        int firstEnd = Math.max(windowSize, demand.length - Math.max(trials, SLIDES_FOR_SPREAD));
        return IntStream.rangeClosed(firstEnd, demand.length)
                .mapToObj(end -> new Window(
                        Arrays.copyOfRange(periods, end - windowSize, end),
                        Arrays.copyOfRange(demand, end - windowSize, end)))
                .toList();
    }
}
