package dev.almanac.application.decisions;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.StoredText;
import dev.almanac.application.runs.Overrides;
import dev.almanac.application.store.Decision;
import dev.almanac.application.store.Store;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Records the decisions of one change, and numbers them. */
final class Ledger {
    private final Store store;
    private final String dataset;
    private final String by;
    private final Instant now;
    private final List<Decision> made = new ArrayList<>();
    private final long last;

    private Ledger(Catalog catalog, String dataset, String by) {
        this.store = catalog.store();
        this.dataset = dataset;
        this.by = StoredText.check(by);
        this.now = catalog.now();
        this.last = store.decisions().last(dataset);
    }

    /** Does the work as one change, and stores what it has recorded. */
    static <T> T change(Catalog catalog, String dataset, String by, Function<Ledger, T> work) {
        return catalog.change(dataset, settings -> {
            Ledger ledger = new Ledger(catalog, dataset, by);
            T result = work.apply(ledger);
            ledger.store.decisions().add(ledger.made);
            return result;
        });
    }

    Instant now() {
        return now;
    }

    long nextNumber() {
        return last + made.size() + 1;
    }

    /** Returns the decision's number. */
    long record(String action, SeriesKey key, String subject, @Nullable BigDecimal quantity, @Nullable String reason) {
        return add(new Decision(dataset, nextNumber(), now, by, action, key, subject, quantity, null, null, reason));
    }

    void record(String action, SeriesKey key, Overrides.Entry override) {
        add(new Decision(
                dataset,
                nextNumber(),
                now,
                by,
                action,
                key,
                Long.toString(override.id()),
                override.amount(),
                override.from(),
                override.to(),
                override.reason()));
    }

    private long add(Decision decision) {
        made.add(decision);
        return decision.number();
    }
}
