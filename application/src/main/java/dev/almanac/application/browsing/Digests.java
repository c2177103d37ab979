package dev.almanac.application.browsing;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.inputs.Snapshot;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Store;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Use case: get the digest of a data set's latest run. It is a cache that is checked against the store at each use,
 * so it also shows what other servers have done, and it gives way when memory is short.
 */
public final class Digests {
    private final Catalog catalog;
    private final Store store;
    private final Map<String, Slot> slots = new ConcurrentHashMap<>();

    private final class Slot {
        private SoftReference<@Nullable Digest> kept = new SoftReference<>(null);

        synchronized Digest of(Run run, Snapshot snapshot) {
            DigestReader reader = new DigestReader(store, run, snapshot);
            Digest earlier = kept.get();
            Digest digest = earlier != null && earlier.run().equals(run) ? reader.catchUp(earlier) : reader.read();
            kept = new SoftReference<>(digest);
            return digest;
        }
    }

    public Digests(Catalog catalog) {
        this.catalog = catalog;
        this.store = catalog.store();
    }

    /** Nothing until a run has succeeded. */
    public Optional<Digest> of(String dataset) {
        return store.runs().latest(dataset).flatMap(run -> Snapshot.of(store, run)
                .map(snapshot ->
                        slots.computeIfAbsent(dataset, unused -> new Slot()).of(run, snapshot)));
    }

    public Digest require(String dataset) {
        catalog.get(dataset);
        return of(dataset)
                .orElseThrow(() -> Refusal.notFound(
                        "No run of " + dataset + " has succeeded yet.", "Import demand, and start a run."));
    }

    /** Reads a new run before anybody waits for it, if somebody has looked at an earlier one. */
    public void anticipate(Run ended) {
        if (slots.containsKey(ended.dataset()) && of(ended.dataset()).isEmpty()) {
            slots.remove(ended.dataset());
        }
    }
}
