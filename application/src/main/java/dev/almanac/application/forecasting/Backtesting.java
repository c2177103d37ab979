package dev.almanac.application.forecasting;

import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import dev.almanac.domain.accuracy.ErrorTally;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.Series;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Use case: score methods by forecasting the past from what was known before it.
 *
 * @param refit whether to fit anew at each origin, or to fit once and then only update
 * @param bySeries whether to report each series apart
 */
public record Backtesting(
        List<Forecaster> forecasters,
        int horizon,
        Origins origins,
        boolean refit,
        Quantiles quantiles,
        boolean bySeries) {
    private static final List<String> SCORE_COLUMNS =
            List.of("method", "forecasts", "rmse", "mad", "mape", "wape", "rmsse", "bias", "pinball", "coverage");
    private static final List<String> FORECAST_COLUMNS =
            List.of("origin", "date", "method", "forecast", "actual", "requested");

    public Backtesting {
        forecasters = List.copyOf(forecasters);
        Horizons.requireValid(horizon);
    }

    /** Writes a row of measures for each method to {@code scores}, and every single forecast to {@code forecasts}. */
    public void run(Study study, RowSink scores, @Nullable RowSink forecasts) {
        DemandPanel panel = study.panel();
        List<Integer> starts = origins.windowStarts(panel, horizon);
        DemandCalendar calendar = study.calendar(0);
        List<Series> atLastOrigin = panel.series().stream()
                .map(series -> new Series(series.key(), series.history().before(starts.get(starts.size() - 1))))
                .filter(series -> !series.history().isEmpty())
                .toList();
        forecasters.forEach(forecaster -> Fallbacks.requireAnyTaken(forecaster, atLastOrigin, calendar));
        scores.header(Table.columns(bySeries ? panel.keyColumns() : List.of(), SCORE_COLUMNS));
        if (forecasts != null) {
            forecasts.header(Table.columns(
                    panel.keyColumns(),
                    Stream.concat(FORECAST_COLUMNS.stream(), Lifts.columnsFor(forecasters))
                            .toList()));
        }
        forecasters.forEach(forecaster -> score(forecaster, study, starts, scores, forecasts));
        scores.finish();
        if (forecasts != null) {
            forecasts.finish();
        }
        int unscored = panel.series().size() - atLastOrigin.size();
        if (unscored > 0) {
            study.notes()
                    .add("Not scored: " + Notes.count(unscored, "series") + " without a sale before the last origin.");
        }
    }

    private void score(
            Forecaster forecaster, Study study, List<Integer> starts, RowSink scores, @Nullable RowSink forecasts) {
        TimeAxis axis = study.panel().axis();
        double[] probabilities = quantiles.toArray();
        List<SeriesBacktest> backtests = study.panel().series().stream()
                .map(series -> new SeriesBacktest(series, probabilities, forecasts != null))
                .toList();
        // What is learnt from all series together must not see past the origin either, so each fit has its own outlook.
        for (List<Integer> served : refit ? starts.stream().map(List::of).toList() : List.of(starts)) {
            Outlook outlook = study.before(served.get(0)).outlook(forecaster, served.size() * horizon);
            study.workers()
                    .forEach(
                            backtests,
                            backtest -> served.forEach(start -> backtest.score(outlook, axis, start, horizon, refit)));
        }

        ErrorTally total = new ErrorTally(probabilities);
        Fallbacks fallbacks = new Fallbacks(forecaster);
        Lifts lifts = new Lifts();
        for (SeriesBacktest backtest : backtests) {
            total.add(backtest.errors());
            lifts.count(backtest.liftedBy());
            fallbacks.count(backtest.key(), backtest.objection());
            if (bySeries) {
                write(forecaster, backtest.errors(), scores.key(backtest.key()));
            }
            if (forecasts != null) {
                backtest.writeForecasts(forecaster.name(), forecasts, axis, Lifts.anyUnderRules(forecasters));
            }
        }
        if (!bySeries) {
            write(forecaster, total, scores);
        }
        fallbacks.report(study.notes());
        lifts.report(forecaster, axis, study.notes());
    }

    private static void write(Forecaster forecaster, ErrorTally errors, RowSink row) {
        row.text(forecaster.name())
                .decimal(BigDecimal.valueOf(errors.forecasts()))
                .number(errors.rmse())
                .number(errors.mad())
                .number(errors.mape())
                .number(errors.wape())
                .number(errors.rmsse())
                .number(errors.bias())
                .number(errors.pinball())
                .number(errors.coverage())
                .endRow();
    }
}
