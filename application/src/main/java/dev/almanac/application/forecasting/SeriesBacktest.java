package dev.almanac.application.forecasting;

import dev.almanac.application.table.RowSink;
import dev.almanac.domain.accuracy.ErrorTally;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.replenishment.Amounts;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.Series;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One method's forecasts of one series from each origin, and their errors. */
final class SeriesBacktest {
    private final Series series;
    private final ErrorTally errors;
    private final List<Window> windows = new ArrayList<>();
    private @Nullable String objection;

    private record Window(String method, Forecast forecast) {}

    SeriesBacktest(Series series, double[] probabilities) {
        this.series = series;
        this.errors = new ErrorTally(probabilities);
    }

    /** Windows that start before the series' first sale are passed over: nobody would have forecast it then. */
    SeriesBacktest run(
            Forecaster forecaster, List<Integer> windowStarts, int horizon, boolean refit, DemandCalendar calendar) {
        DemandHistory all = series.history();
        SeriesForecast latest = null;
        for (int start : windowStarts) {
            DemandHistory past = all.before(start);
            if (past.isEmpty()) {
                continue;
            }
            int periods = Math.min(horizon, all.endPeriod() - start);
            latest = refit || latest == null
                    ? forecaster.forecast(past, calendar, periods)
                    : forecaster.advance(latest, past, calendar, periods);
            double scale = ErrorTally.naiveSquaredError(past, calendar.axis());
            for (int period = start; period < start + periods; period++) {
                errors.record(latest.forecast().in(period), all.at(period), scale);
            }
            windows.add(new Window(latest.model().method(), latest.forecast()));
            objection = objection == null ? latest.objection() : objection;
        }
        return this;
    }

    ErrorTally errors() {
        return errors;
    }

    /** The first objection that the method had to the series, if it had one. */
    @Nullable
    String objection() {
        return objection;
    }

    /** The origin is the last period that the method saw. */
    void writeForecasts(String requested, RowSink table, TimeAxis axis) {
        for (Window window : windows) {
            Forecast forecast = window.forecast();
            for (int period = forecast.firstPeriod(); period < forecast.endPeriod(); period++) {
                table.key(series.key())
                        .date(axis.dateOf(forecast.firstPeriod() - 1))
                        .date(axis.dateOf(period))
                        .text(window.method())
                        .number(forecast.meanIn(period));
                double actual = series.history().at(period);
                (DemandHistory.isKnown(actual) ? table.decimal(Amounts.exactly(actual)) : table.empty())
                        .text(requested)
                        .endRow();
            }
        }
    }
}
