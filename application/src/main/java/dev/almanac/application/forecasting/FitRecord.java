package dev.almanac.application.forecasting;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.replenishment.Amounts;
import dev.almanac.domain.series.DemandHistory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Keeps what a fit made of one history, to explain it. */
final class FitRecord implements FitLog {
    private final DemandHistory history;
    private final TimeAxis axis;
    private final NavigableMap<Integer, Double> forecasts = new TreeMap<>();
    private final List<Explanation.Alarm> alarms = new ArrayList<>();

    FitRecord(DemandHistory history, TimeAxis axis) {
        this.history = history;
        this.axis = axis;
    }

    @Override
    public void oneStep(int period, double forecast) {
        // Time only goes back when a method has failed part of the way, and its fallback starts over.
        if (forecasts.ceilingKey(period) != null) {
            forecasts.clear();
            alarms.clear();
        }
        if (DemandHistory.isKnown(history.at(period)) && Double.isFinite(forecast)) {
            forecasts.put(period, forecast);
        }
    }

    @Override
    public void alarm(int period, double signal) {
        alarms.add(new Explanation.Alarm(axis.dateOf(period), Explaining.rounded(signal)));
    }

    List<Explanation.Alarm> alarms() {
        return List.copyOf(alarms);
    }

    /** Measures all errors, and lists the latest {@code listed}. */
    Explanation.OneStepErrors errors(int listed) {
        int count = forecasts.size();
        if (count == 0) {
            return new Explanation.OneStepErrors(0, null, null, List.of());
        }
        double squares = 0;
        double absolutes = 0;
        for (var step : forecasts.entrySet()) {
            double error = history.at(step.getKey()) - step.getValue();
            squares += error * error;
            absolutes += Math.abs(error);
        }
        return new Explanation.OneStepErrors(
                count,
                Explaining.rounded(Math.sqrt(squares / count)),
                Explaining.rounded(absolutes / count),
                forecasts.entrySet().stream()
                        .skip(Math.max(0, count - listed))
                        .map(step -> step(step.getKey(), step.getValue()))
                        .toList());
    }

    private Explanation.OneStep step(int period, double forecast) {
        BigDecimal actual = Amounts.exactly(history.at(period)).stripTrailingZeros();
        BigDecimal expected = Explaining.rounded(forecast);
        return new Explanation.OneStep(
                axis.dateOf(period), actual, expected, actual.subtract(expected).stripTrailingZeros());
    }
}
