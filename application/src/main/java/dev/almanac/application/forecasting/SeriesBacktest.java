package dev.almanac.application.forecasting;

import dev.almanac.application.table.RowSink;
import dev.almanac.domain.accuracy.ErrorTally;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.replenishment.Amounts;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.Series;
import dev.almanac.domain.series.SeriesKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One method's forecasts of one series from each origin, and their errors. */
final class SeriesBacktest {

    private final Series series;
    private final ErrorTally errors;
    private final boolean keepsForecasts;
    private final List<Window> windows = new ArrayList<>();
    private final Set<String> liftedBy = new TreeSet<>();
    private @Nullable SeriesForecast latest;
    private @Nullable String objection;

    private record Window(String method, Forecast forecast) {}

    SeriesBacktest(Series series, double[] probabilities, boolean keepsForecasts) {
        this.series = series;
        this.errors = new ErrorTally(probabilities);
        this.keepsForecasts = keepsForecasts;
    }

    /** A window that starts before the series' first sale is passed over: nobody would have forecast it then. */
    void score(Outlook outlook, TimeAxis axis, int start, int horizon, boolean refit) {
        DemandHistory all = series.history();
        Series past = new Series(series.key(), all.before(start));
        if (past.history().isEmpty()) {
            return;
        }
        int periods = Math.min(horizon, all.endPeriod() - start);
        SeriesForecast result = latest == null
                ? outlook.forecast(past, periods)
                : outlook.advance(latest, outlook.subjectOf(past), periods);
        latest = refit ? null : result;
        objection = objection == null ? result.objection() : objection;

        liftedBy.addAll(Lifts.rulesIn(result.forecast()));
        double scale = ErrorTally.naiveSquaredError(past.history(), axis);
        for (int period = start; period < start + periods; period++) {
            errors.record(result.forecast().in(period), all.at(period), scale);
        }
        if (keepsForecasts) {
            windows.add(new Window(result.model().method(), result.forecast()));
        }
    }

    SeriesKey key() {
        return series.key();
    }

    ErrorTally errors() {
        return errors;
    }

    /** The safety rules that lifted any of its forecasts. */
    Set<String> liftedBy() {
        return liftedBy;
    }

    /** The first objection that the method had to the series, if it had one. */
    @Nullable
    String objection() {
        return objection;
    }

    /** The origin is the last period that the method saw. */
    void writeForecasts(String requested, RowSink table, TimeAxis axis, boolean namesRules) {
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
                        .text(requested);
                if (namesRules) {
                    Lifts.writeCell(forecast, period, table);
                }
                table.endRow();
            }
        }
    }
}
