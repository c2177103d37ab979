package dev.almanac.application.runs;

import dev.almanac.domain.control.ControlChart;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.series.DemandHistory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The control chart that runs raise their alarms by, drawn over a whole history. */
public final class ErrorChart implements FitLog {
    private final Monitor monitor;
    private final DemandHistory history;
    private final List<Point> points = new ArrayList<>();

    /** The signal is positive where demand runs above the forecasts. */
    public record Point(int period, double signal, boolean alarm) {}

    ErrorChart(DemandHistory history) {
        this.monitor = new Monitor().over(history);
        this.history = history;
    }

    @Override
    public void oneStep(int period, double forecast) {
        // Time goes back when a method has failed part of the way, and its fallback starts over.
        if (!points.isEmpty() && period <= points.get(points.size() - 1).period()) {
            points.clear();
        }
        monitor.oneStep(period, forecast);
        if (DemandHistory.isKnown(history.at(period))) {
            points.add(new Point(
                    period,
                    monitor.signal(),
                    monitor.alarm().filter(last -> last.period() == period).isPresent()));
        }
    }

    public List<Point> points() {
        return Collections.unmodifiableList(points);
    }

    public ControlChart limits() {
        return Monitor.CHART;
    }
}
