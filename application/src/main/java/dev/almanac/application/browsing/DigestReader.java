package dev.almanac.application.browsing;

import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.decisions.Choice;
import dev.almanac.application.inputs.Snapshot;
import dev.almanac.application.inputs.StoredInputs;
import dev.almanac.application.runs.StoredForecast;
import dev.almanac.application.store.Alert;
import dev.almanac.application.store.Decision;
import dev.almanac.application.store.Proposals;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Store;
import dev.almanac.domain.series.Attributes;
import dev.almanac.domain.series.KeyPatterns;
import dev.almanac.domain.series.SeriesKey;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads one run's results from the store into a digest. */
record DigestReader(Store store, Run run, Snapshot snapshot) {
    /** Past this many decisions, asking for each takes longer than reading all. */
    private static final int MOST_CHANGED = Choice.MOST;

    private record Outline(String method, double total) {
        static final Outline NONE = new Outline("", 0);
    }

    Digest read() {
        // Asked first, so that a decision made while reading is caught up with next time.
        long lastDecision = store.decisions().last(run.dataset());
        Map<SeriesKey, List<Alert>> alerts = alerts(Selection.ALL);
        List<SeriesLine> lines = lines(Selection.ALL, alerts);
        lines.forEach(line -> alerts.remove(line.key()));
        return new Digest(
                run,
                snapshot,
                lastDecision,
                lines,
                alerts.values().stream().flatMap(List::stream).toList());
    }

    /** Once a run is published, only decisions change its results. */
    Digest catchUp(Digest earlier) {
        List<Decision> since =
                store.decisions().after(run.dataset(), earlier.lastDecision(), Selection.ALL.page(0, MOST_CHANGED + 1));
        if (since.isEmpty()) {
            return earlier;
        }
        if (since.size() > MOST_CHANGED) {
            return read();
        }
        Map<SeriesKey, SeriesLine> changed = new HashMap<>();
        for (Decision decision : since) {
            earlier.find(decision.key())
                    .ifPresent(
                            line -> changed.put(line.key(), after(decision, changed.getOrDefault(line.key(), line))));
        }
        return earlier.after(since.get(since.size() - 1).number(), List.copyOf(changed.values()));
    }

    /** A decision on a proposal changes only that. An override changes the whole line. */
    private SeriesLine after(Decision decision, SeriesLine line) {
        Selection one = Selection.matching(line.key());
        return store.proposals()
                .find(run.dataset(), decision.subject())
                .map(order -> order.run() == run.number() ? line.with(order) : line)
                .or(() -> lines(one, alerts(one)).stream()
                        .filter(anew -> anew.key().equals(line.key()))
                        .findFirst())
                .orElse(line);
    }

    private Map<SeriesKey, List<Alert>> alerts(Selection selection) {
        return store.alerts().list(run.dataset(), run.number(), null, selection).stream()
                .collect(Collectors.groupingBy(Alert::key, LinkedHashMap::new, Collectors.toList()));
    }

    private List<SeriesLine> lines(Selection selection, Map<SeriesKey, List<Alert>> alerts) {
        Map<SeriesKey, Outline> forecasts = new LinkedHashMap<>();
        store.blocks()
                .inChunks(
                        new Shelves(run.dataset()).forecasts(run.number()),
                        selection,
                        chunk -> chunk.forEach(block -> {
                            StoredForecast forecast = new StoredForecast(block.bytes());
                            forecasts.put(
                                    block.key(), new Outline(forecast.method().intern(), forecast.total()));
                        }));
        Map<SeriesKey, ProposedOrder> orders = new HashMap<>();
        Proposals.Filter all = new Proposals.Filter(run.dataset(), run.number(), null, null);
        selection.inChunks(
                chunk -> store.proposals().list(all, chunk),
                ProposedOrder::key,
                chunk -> chunk.forEach(order -> orders.put(order.key(), order)));
        List<SeriesKey> keys = Stream.concat(forecasts.keySet().stream(), orders.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        KeyPatterns<Attributes> attributes = new StoredInputs(store, snapshot).attributesOf(keys);
        return keys.stream()
                .map(key -> {
                    Outline forecast = forecasts.getOrDefault(key, Outline.NONE);
                    return new SeriesLine(
                            key,
                            attributes.matching(key).stream()
                                    .reduce(Attributes::overriddenBy)
                                    .orElse(Attributes.NONE),
                            forecast.method(),
                            forecast.total(),
                            orders.get(key),
                            alerts.getOrDefault(key, List.of()));
                })
                .toList();
    }
}
