package dev.almanac.adapters.rest.pages;

import dev.almanac.application.browsing.Digest;
import dev.almanac.application.browsing.Digests;
import dev.almanac.application.browsing.Subtotal;
import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.dataset.Layout;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.runs.Results;
import dev.almanac.application.store.Alert;
import dev.almanac.application.store.Dataset;
import dev.almanac.application.store.Run;
import dev.almanac.application.table.HeldTable;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What wants attention in a data set. */
@Singleton
class OverviewPage {
    /** A server that is cut off from its locations has an alert for each. */
    private static final int MOST_GENERAL = 3;

    private final Catalog catalog;
    private final Digests digests;

    record Ranked(Alert alert, @Nullable String description) {}

    record Accuracy(LocalDate date, double wape, double naiveWape, double bias) {}

    OverviewPage(Catalog catalog, Digests digests) {
        this.catalog = catalog;
        this.digests = digests;
    }

    Answer show(Visit visit) {
        Dataset dataset = catalog.get(visit.dataset());
        ZoneId zone = new DatasetSettings(dataset.settings()).zone();
        // Asked before the digest, so that a run which ends in between is still waited for.
        RunRow last = catalog.store().runs().list(dataset.name(), Run.Status.ANY).stream()
                .findFirst()
                .map(run -> RunRow.of(catalog, run, zone))
                .orElse(null);
        return digests.of(dataset.name())
                .map(digest -> results(digest, visit).with("shown", RunRow.of(catalog, digest.run(), zone)))
                .orElseGet(() -> new View("start", "Overview")
                        .with(
                                "layout",
                                Layout.find(catalog.store(), dataset.name()).orElse(null)))
                .with("last", last)
                .with("running", last != null && last.unfinished())
                .with("nextRun", dataset.nextRunAt() == null ? "" : Figures.time(dataset.nextRunAt(), zone));
    }

    private View results(Digest digest, Visit visit) {
        List<Alert> all = digest.rankedAlerts();
        String kind = visit.text("kind");
        List<Accuracy> accuracy = HeldTable.of(Results.accuracy(catalog, visit.dataset())).rows().stream()
                .map(row -> new Accuracy(
                        row.date("date"), row.number("wape"), row.number("naive_wape"), row.number("bias")))
                .toList();
        return new View("overview", "Overview")
                .with("total", Subtotal.of("", digest.lines()))
                .with("hasStock", digest.snapshot().input(InputKind.STOCK).isPresent())
                .with("general", digest.general().stream().limit(MOST_GENERAL).toList())
                .with("moreGeneral", Math.max(0, digest.general().size() - MOST_GENERAL))
                .with(
                        "kinds",
                        all.stream()
                                .collect(Collectors.groupingBy(Alert::kind, LinkedHashMap::new, Collectors.counting())))
                .with(
                        "exceptions",
                        Paged.of(
                                        kind.isEmpty()
                                                ? all
                                                : all.stream()
                                                        .filter(alert ->
                                                                alert.kind().equals(kind))
                                                        .toList(),
                                        visit)
                                .map(alert -> new Ranked(
                                        alert,
                                        digest.find(alert.key())
                                                .orElseThrow()
                                                .attributes()
                                                .description())))
                .with("accuracy", accuracy.isEmpty() ? null : accuracy.get(accuracy.size() - 1))
                .with(
                        "errorChart",
                        new Chart("Error, % of demand")
                                .line("Almanac", "forecast", accuracy, Accuracy::date, row -> 100 * row.wape())
                                .line(
                                        "Seasonal naive",
                                        "yardstick",
                                        accuracy,
                                        Accuracy::date,
                                        row -> 100 * row.naiveWape()))
                .with(
                        "biasChart",
                        new Chart("Bias, % of demand")
                                .line(
                                        "Forecast less demand",
                                        "forecast",
                                        accuracy,
                                        Accuracy::date,
                                        row -> 100 * row.bias()));
    }
}
