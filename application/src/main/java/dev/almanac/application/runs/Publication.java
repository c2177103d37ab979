package dev.almanac.application.runs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.inputs.Snapshot;
import dev.almanac.application.inputs.Studies;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.store.Alert;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Store;
import dev.almanac.application.table.Notes;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.SeriesKey;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** The last phase, which makes a run the one that readers see. It must be part of a change. */
record Publication(Catalog catalog, Studies studies, Run run) {
    /** A nightly feed may be some hours late, but not a whole night. */
    private static final Duration STOCK_KEEPS = Duration.ofHours(36);

    Run publish(Tally tally, Preparation preparation) {
        Store store = catalog.store();
        Shelves shelves = new Shelves(run.dataset());
        List<Alert> stale = Stream.of(locationsBehind(), oldDemand(), oldStock())
                .flatMap(Function.identity())
                .toList();
        store.alerts().add(stale);
        tally.add(Tally.Sum.EXCEPTIONS, stale.size());
        DemandPanel frame = studies.frame();
        if (tally.count(Tally.Sum.SCORED) > 0) {
            SeriesKey lastPeriod =
                    SeriesKey.of(frame.axis().dateOf(frame.endPeriod() - 1).toString());
            store.blocks()
                    .put(
                            shelves.accuracy(),
                            List.of(tally.packInto(new Packer().count(run.number()))
                                    .toBlock(lastPeriod)));
        }
        RunSummary summary = new RunSummary(
                Objects.requireNonNullElse(run.asOf(), frame.nextDay()), tally, notes(tally, preparation));
        store.blocks().put(shelves.summary(run.number()), List.of(summary.toBlock()));
        Run done = run.ended(Run.Status.SUCCEEDED, catalog.now(), null);
        store.runs().put(done);
        return done;
    }

    private List<String> notes(Tally tally, Preparation preparation) {
        List<String> notes = new ArrayList<>(preparation.notes());
        long withoutHistory = tally.count(Tally.Sum.WITHOUT_HISTORY);
        long withoutStock = tally.count(Tally.Sum.SERIES) - tally.count(Tally.Sum.STOCK_ROWS) + withoutHistory;
        if (withoutHistory > 0) {
            notes.add("No demand history for " + Notes.count(withoutHistory, "stock row") + ".");
        }
        if (withoutStock > 0) {
            notes.add("Not planned: " + Notes.count(withoutStock, "series") + " without a stock row.");
        }
        return notes;
    }

    private Stream<Alert> locationsBehind() {
        Layout layout = studies.snapshot().layout();
        return studies.snapshot().behind().entrySet().stream()
                .filter(last -> studies.demand().knownUntil(layout.patternOf(last.getKey()))
                        < studies.frame().endPeriod())
                .map(last -> AlertKind.STALE_DEMAND.of(
                        run,
                        layout.patternOf(last.getKey()),
                        last.getValue(),
                        0,
                        last.getKey() + " has sent no demand after " + last.getValue()
                                + ", so its later periods count as unknown."));
    }

    /** The row after the last one is whole, and a further day has passed. */
    private Stream<Alert> oldDemand() {
        Layout layout = studies.snapshot().layout();
        LocalDate today =
                LocalDate.ofInstant(catalog.now(), studies.snapshot().settings().zone());
        TimeAxis rows = layout.timeline(studies.snapshot().settings()).rowAxis();
        return rows.lastDayOf(rows.periodOf(studies.frame().nextDay()))
                        .plusDays(1)
                        .isBefore(today)
                ? Stream.of(AlertKind.STALE_DEMAND.of(
                        run,
                        layout.patternOf(Shelves.WHOLE),
                        layout.lastDate(),
                        0,
                        "No demand has arrived for the time after " + layout.lastDate() + "."))
                : Stream.empty();
    }

    private Stream<Alert> oldStock() {
        Snapshot snapshot = studies.snapshot();
        return snapshot.input(InputKind.STOCK).stream()
                .filter(stock -> stock.receivedAt().plus(STOCK_KEEPS).isBefore(catalog.now()))
                .map(stock -> LocalDate.ofInstant(
                        stock.receivedAt(), snapshot.settings().zone()))
                .map(day -> AlertKind.STALE_STOCK.of(
                        run,
                        snapshot.layout().patternOf(Shelves.WHOLE),
                        day,
                        0,
                        "The stock was last sent on " + day + "."));
    }
}
