package dev.almanac.application.browsing;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.inputs.Snapshot;
import dev.almanac.application.store.Dataset;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Store;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Use case: get the digest of a data set's latest run. It is a cache that is checked against the store at each use,
 * so it also shows what other servers have done, and it gives way when memory is short.
 */
public final class Digests {
    private static final long MOST_UNASKED = 200_000;

    /** A line takes about a tenth of this, which leaves the rest to runs. */
    private static final long HEAP_BYTES_PER_SERIES = 10_000;

    private final Catalog catalog;
    private final Store store;
    private final Map<String, Slot> slots = new ConcurrentHashMap<>();

    private final class Slot {
        private SoftReference<@Nullable Digest> kept = new SoftReference<>(null);
        private volatile @Nullable Run lastRead;

        synchronized Digest of(Run run, Snapshot snapshot) {
            DigestReader reader = new DigestReader(store, run, snapshot);
            Digest earlier = kept.get();
            Digest digest = earlier != null && earlier.run().equals(run) ? reader.catchUp(earlier) : reader.read();
            kept = new SoftReference<>(digest);
            lastRead = run;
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

    /** Reads each new run once before anybody waits for it, unless it is large and nobody has asked for the like. */
    public void anticipate() {
        Set<String> names = store.datasets().all().stream().map(Dataset::name).collect(Collectors.toSet());
        slots.keySet().retainAll(names);
        long most = Math.min(MOST_UNASKED, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_SERIES);
        for (String name : names) {
            Slot slot = slots.get(name);
            store.runs()
                    .latest(name)
                    .filter(run -> slot == null ? run.series() <= most : !run.equals(slot.lastRead))
                    .ifPresent(run -> of(name));
        }
    }
}
