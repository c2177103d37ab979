package dev.almanac.application.runs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.store.Alert;
import dev.almanac.application.store.Proposals;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Store;
import dev.almanac.domain.series.SeriesKey;
import java.util.List;
import java.util.stream.Stream;

/** Use case: bring one series of the latest run up to date with its overrides, without waiting for the next run. */
public record Replanning(Catalog catalog) {
    /** It must be part of a change. A proposal that has been approved or rejected stays as it is. */
    public void replan(String dataset, SeriesKey key) {
        Store store = catalog.store();
        Run run = store.runs().latest(dataset).orElse(null);
        if (run == null) {
            return;
        }
        Setup setup = Setup.of(catalog, run, new Workers(1));
        Selection only = Selection.matching(key);
        for (Partition.Outcome outcome : new Partition(setup, only, "").work(run)) {
            store.blocks()
                    .put(
                            setup.shelves.forecasts(run.number()),
                            Stream.ofNullable(outcome.forecast).toList());
            ProposedOrder anew = outcome.proposal;
            store.proposals()
                    .update(
                            store
                                    .proposals()
                                    .list(new Proposals.Filter(dataset, run.number(), null, null), only)
                                    .stream()
                                    .filter(earlier -> earlier.status().isUndecided())
                                    .flatMap(earlier -> Stream.ofNullable(anew)
                                            .map(later -> withQuantityOf(earlier, later)
                                                    .inPlaceOf(earlier)))
                                    .toList());
            // Where the location is the whole key, its stale demand is listed under this key too.
            List<Alert> stale = Stream.of(AlertKind.STALE_DEMAND, AlertKind.STALE_STOCK)
                    .flatMap(kind -> store.alerts().list(dataset, run.number(), kind.toString(), only).stream())
                    .toList();
            store.alerts().remove(dataset, run.number(), only);
            store.alerts()
                    .add(Stream.concat(stale.stream(), outcome.alerts.stream()).toList());
        }
    }

    /** A quantity that a planner has set stands, beside the one that is now proposed. */
    private static ProposedOrder withQuantityOf(ProposedOrder earlier, ProposedOrder later) {
        return earlier.decidedBy() == null || earlier.decidedAt() == null
                ? later
                : later.decided(earlier.status(), earlier.quantity(), earlier.decidedBy(), earlier.decidedAt());
    }
}
