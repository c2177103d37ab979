package dev.almanac.benchmark;

import static dev.almanac.benchmark.Benchmarks.report;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Whole processes from CSV to CSV, with {@code auto}, a holiday calendar and three quantiles. */
record CommandBenchmarks(Path folder) {

    void againstEts(int series) throws IOException, InterruptedException {
        SyntheticDemand demand = SyntheticDemand.daily(series, 2);
        double own = forecast(demand).cpuSeconds() / series;
        double ets = Ets.secondsForEach(demand, folder);
        report("CPU a series: Almanac %.3f ms, ets %.0f ms, 1/%.0f", 1e3 * own, 1e3 * ets, ets / own);
    }

    void daily(int series) throws IOException, InterruptedException {
        forecast(SyntheticDemand.daily(series, 2));
    }

    void weeklyPlan(int series) throws IOException, InterruptedException {
        SyntheticDemand demand = SyntheticDemand.weekly(series, 3);
        Path out = folder.resolve("plan.csv");
        Cost cost = Program.run(
                folder,
                "plan",
                demand.history(folder),
                "--stock",
                demand.stock(folder),
                "--calendar",
                SyntheticDemand.CALENDAR,
                "--out",
                out);
        requireRows(out, series);
        report("plan, %,d series of %d weeks: %s", series, demand.periods(), cost);
    }

    void growth(int series) throws IOException, InterruptedException {
        double base = forecast(SyntheticDemand.daily(series, 2)).seconds();
        report(
                "Ten times the series: %.1f times the time",
                forecast(SyntheticDemand.daily(10 * series, 2)).seconds() / base);
        report(
                "Ten times the history: %.1f times the time",
                forecast(SyntheticDemand.daily(series, 20)).seconds() / base);
    }

    private Cost forecast(SyntheticDemand demand) throws IOException, InterruptedException {
        Path out = folder.resolve("forecasts.csv");
        Cost cost = Program.run(
                folder,
                "forecast",
                demand.history(folder),
                "--horizon",
                28,
                "--quantiles",
                "0.5,0.8,0.95",
                "--calendar",
                SyntheticDemand.CALENDAR,
                "--out",
                out);
        requireRows(out, 28L * demand.series());
        report("forecast, %,d series of %,d days: %s", demand.series(), demand.periods(), cost);
        return cost;
    }

    private static void requireRows(Path file, long expected) throws IOException {
        try (Stream<String> lines = Files.lines(file)) {
            assertThat(lines.skip(1).count()).as("Rows of %s", file).isEqualTo(expected);
        }
    }
}
