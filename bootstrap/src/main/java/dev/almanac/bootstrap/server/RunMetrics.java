package dev.almanac.bootstrap.server;

import dev.almanac.application.runs.RunSummary;
import dev.almanac.application.runs.Step;
import dev.almanac.application.runs.Tally;
import dev.almanac.application.store.Dataset;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Store;
import dev.almanac.domain.input.Spelling;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The metrics named {@code almanac_*}. Gauges are read from the store, so they outlive a restart and agree on all servers. */
@Singleton
class RunMetrics {
    private final MeterRegistry registry;
    private final Store store;
    private final Map<MultiGauge, ToDoubleFunction<Latest>> gauges = new HashMap<>();

    /**
     * A data set's last good run.
     *
     * @param at when that ended, or else when the data set was made
     */
    private record Latest(String dataset, Instant at, Tally tally) {}

    RunMetrics(MeterRegistry registry, Store store) {
        this.registry = registry;
        this.store = store;
        gauge("last.good.run.age.seconds", "Since the last run that succeeded", latest ->
                (double) Duration.between(latest.at(), Instant.now()).toSeconds());
        gauge("series", "Series in that run", latest -> latest.tally().get(Tally.Sum.SERIES));
        gauge("failed.series", "Series that failed in it", latest -> latest.tally()
                .get(Tally.Sum.FAILED));
        gauge("exceptions", "Exceptions that it listed", latest -> latest.tally()
                .get(Tally.Sum.EXCEPTIONS));
        gauge("wape", "Absolute errors of the forecasts before it, as a share of demand", latest -> latest.tally()
                .wape());
        gauge("naive.wape", "The same for seasonal naive forecasts", latest -> latest.tally()
                .naiveWape());
        gauge("bias", "Those forecasts less demand, as a share of demand", latest -> latest.tally()
                .bias());
    }

    void ended(Run run) {
        registry.timer("almanac.run", "dataset", run.dataset(), "status", Spelling.wordFor(run.status()))
                .record(Duration.between(
                        Objects.requireNonNullElse(run.startedAt(), run.requestedAt()),
                        Objects.requireNonNull(run.finishedAt())));
        refresh();
    }

    void performed(Step step, Duration time) {
        registry.timer("almanac.step", "dataset", step.dataset(), "phase", Spelling.wordFor(step.phase()))
                .record(time);
    }

    synchronized void refresh() {
        List<Latest> all = store.datasets().all().stream().map(this::latestOf).toList();
        gauges.forEach((gauge, value) -> gauge.register(
                all.stream()
                        .<MultiGauge.Row<?>>map(
                                latest -> MultiGauge.Row.of(Tags.of("dataset", latest.dataset()), latest, value))
                        .toList(),
                true));
    }

    private Latest latestOf(Dataset dataset) {
        Optional<Run> run = store.runs().latest(dataset.name());
        return new Latest(
                dataset.name(),
                run.map(Run::finishedAt).orElse(dataset.createdAt()),
                run.flatMap(latest -> RunSummary.of(store, latest))
                        .map(RunSummary::tally)
                        .orElseGet(Tally::new));
    }

    private void gauge(String name, String description, ToDoubleFunction<Latest> value) {
        gauges.put(
                MultiGauge.builder("almanac." + name).description(description).register(registry), value);
    }
}
