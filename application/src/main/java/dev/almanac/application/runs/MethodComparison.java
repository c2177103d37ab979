package dev.almanac.application.runs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.forecasting.Backtesting;
import dev.almanac.application.forecasting.Origins;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.inputs.Snapshot;
import dev.almanac.application.inputs.Studies;
import dev.almanac.application.table.HeldTable;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.SeriesKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Each method's backtest on one series, which the method sees alone.
 *
 * @param windows how many horizons at the end of the history were forecast
 * @param scores the most accurate first
 * @param refusals by method, why it cannot take the series, to follow the series' name
 */
public record MethodComparison(int windows, List<Score> scores, Map<String, String> refusals) {
    private static final int MOST_WINDOWS = 3;

    /** The measures are those of a backtest. */
    public record Score(String method, double wape, double bias, double mad, double rmse) {}

    /** Use case: compare all methods on a series as it is stored now. */
    public static MethodComparison of(Catalog catalog, Workers workers, String dataset, SeriesKey key) {
        Snapshot snapshot = Snapshot.now(catalog, dataset);
        Study study = new Studies(catalog, snapshot, workers).of(List.of(key));
        int horizon = snapshot.horizon();
        DemandHistory history = study.panel().find(key).orElseThrow().history();
        int length = history.length();
        if (length <= horizon) {
            throw Refusal.conflict(
                    key + " has " + snapshot.axis().grain().count(length)
                            + " of history, and a backtest needs more than the horizon of " + horizon + ".",
                    "Compare the methods when it has more.");
        }
        int windows = Math.max(1, Math.min(MOST_WINDOWS, length / 3 / horizon));
        List<Score> scores = new ArrayList<>();
        Map<String, String> refusals = new LinkedHashMap<>();
        for (MethodType type : catalog.methods().types()) {
            Forecaster forecaster = type.name().equals(snapshot.settings().method())
                    ? snapshot.settings().forecaster(catalog.methods())
                    : catalog.methods().forecaster(type.name(), Settings.NONE);
            Backtesting backtesting = new Backtesting(
                    List.of(forecaster),
                    horizon,
                    new Origins.Last(windows),
                    true,
                    snapshot.settings().quantiles(),
                    true);
            forecaster
                    .objectionTo(history.before(history.endPeriod() - horizon), study.calendar(0))
                    .ifPresentOrElse(
                            objection -> refusals.put(type.name(), objection),
                            () -> HeldTable.of(sink -> backtesting.run(study, sink, null)).rows().stream()
                                    .filter(row -> row.key().equals(key))
                                    .forEach(row -> scores.add(new Score(
                                            type.name(),
                                            row.number("wape"),
                                            row.number("bias"),
                                            row.number("mad"),
                                            row.number("rmse")))));
        }
        scores.sort(Comparator.comparingDouble(Score::mad));
        return new MethodComparison(windows, scores, refusals);
    }
}
