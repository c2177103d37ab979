package dev.almanac.benchmark;

import dev.almanac.application.forecasting.Outlook;
import dev.almanac.application.planning.PlannedItem;
import dev.almanac.application.planning.Planner;
import dev.almanac.application.planning.StockCells;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecaster.MethodCatalog;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.safety.SafetyRules;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What a proposal costs for one daily series, once its forecast is made. Each call takes the next series. */
@State(Scope.Thread)
public class PlanningKernels {
    private static final int SERIES = 500;
    private static final int HORIZON = 120;

    @Param({"service_level", "fill_rate"})
    public String target = "";

    private final List<Supplier<PlannedItem>> proposals = new ArrayList<>();
    private int next;

    @Setup
    public void forecast() {
        DemandPanel panel = SyntheticStudy.panelOf(SyntheticDemand.daily(SERIES, 2));
        Outlook outlook = SyntheticStudy.of(panel, 1)
                .outlook(MethodCatalog.STANDARD.forecaster(MethodCatalog.AUTO, Settings.NONE), HORIZON);
        Planner planner = new Planner(SafetyRules.STANDARD, panel.axis(), panel.nextDay());
        Map<String, String> stock = Map.of("on_hand", "50", "lead_time_days", "14", "pack_size", "6", target, "0.95");
        for (Series series : panel.series()) {
            StockItem item =
                    StockCells.toItems(Map.of(series.key(), stock), Map.of()).get(0);
            Subject subject = outlook.subjectOf(series);
            SeriesForecast forecast = outlook.forecast(subject, HORIZON, FitLog.NONE);
            proposals.add(() -> planner.plan(item, series.history(), forecast, subject.calendar()));
        }
    }

    @Benchmark
    public PlannedItem propose() {
        next = (next + 1) % SERIES;
        return proposals.get(next).get();
    }
}
