package dev.almanac.application.forecasting;

import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.SeriesKey;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Use case: forecast every series.
 *
 * @param horizon in periods; null for the default of the data's period
 */
public record Forecasting(Forecaster forecaster, @Nullable Integer horizon, Quantiles quantiles) {
    public Forecasting {
        Horizons.requireValid(horizon);
    }

    /** A row for each series and period: key columns, date, forecast, quantiles, method, and any rules that lifted it. */
    public Table of(Study study) {
        DemandPanel panel = study.panel();
        int periods = Horizons.orDefault(horizon, panel.axis());
        DemandCalendar calendar = study.calendar(periods);
        Fallbacks.requireAnyTaken(forecaster, panel.series(), calendar);
        List<String> columns = Table.columns(
                panel.keyColumns(),
                Stream.of(
                                Stream.of("date", "forecast"),
                                quantiles.columns(),
                                Stream.of("method"),
                                Lifts.columnsFor(List.of(forecaster)))
                        .flatMap(Function.identity())
                        .toList());
        return table -> {
            table.header(columns);
            write(study, periods, table);
        };
    }

    private void write(Study study, int periods, RowSink table) {
        Outlook outlook = study.outlook(forecaster, periods);
        DemandPanel panel = study.panel();
        Fallbacks fallbacks = new Fallbacks(forecaster);
        Lifts lifts = new Lifts();
        double[] probabilities = quantiles.toArray();
        study.workers()
                .inOrder(
                        panel.series(),
                        series -> new Rows(series.key(), outlook.forecast(series, periods), probabilities),
                        rows -> {
                            rows.writeTo(table, panel.axis(), forecaster.hasSafetyRules());
                            lifts.count(Lifts.rulesIn(rows.result.forecast()));
                            fallbacks.count(rows.key, rows.result.objection());
                        });
        table.finish();
        fallbacks.report(study.notes());
        lifts.report(forecaster, panel.axis(), study.notes());
    }

    /** One series' rows, with the quantiles worked out on a worker's thread. */
    private static final class Rows {
        private final SeriesKey key;
        private final SeriesForecast result;
        private final double[][] quantiles;

        Rows(SeriesKey key, SeriesForecast result, double[] probabilities) {
            this.key = key;
            this.result = result;
            Forecast forecast = result.forecast();
            quantiles = IntStream.range(forecast.firstPeriod(), forecast.endPeriod())
                    .mapToObj(forecast::in)
                    .map(demand ->
                            Arrays.stream(probabilities).map(demand::quantile).toArray())
                    .toArray(double[][]::new);
        }

        void writeTo(RowSink table, TimeAxis axis, boolean namesRules) {
            Forecast forecast = result.forecast();
            for (int period = forecast.firstPeriod(); period < forecast.endPeriod(); period++) {
                table.key(key).date(axis.dateOf(period)).number(forecast.meanIn(period));
                for (double quantile : quantiles[period - forecast.firstPeriod()]) {
                    table.number(quantile);
                }
                table.text(result.model().method());
                if (namesRules) {
                    Lifts.writeCell(forecast, period, table);
                }
                table.endRow();
            }
        }
    }
}
