package dev.almanac.adapters.rest.pages;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.runs.RunRequests;
import dev.almanac.application.store.Run;
import dev.almanac.application.table.Dates;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.List;

@Singleton
class RunsPage {
    private final RunRequests requests;

    RunsPage(RunRequests requests) {
        this.requests = requests;
    }

    Answer show(Visit visit) {
        Catalog catalog = requests.catalog();
        ZoneId zone = catalog.settingsOf(visit.dataset()).zone();
        List<RunRow> runs = requests.list(visit.dataset()).stream()
                .map(run -> RunRow.of(catalog, run, zone))
                .toList();
        return new View("runs", "Runs")
                .with("runs", runs)
                .with("live", runs.stream().anyMatch(RunRow::unfinished))
                .with("nextRun", Figures.time(catalog.get(visit.dataset()).nextRunAt(), zone));
    }

    /** The overview's banner asks for this until the run has ended, which spares the rest of that page. */
    Answer progress(Visit visit) {
        Catalog catalog = requests.catalog();
        RunRow row = RunRow.of(
                catalog,
                requests.get(visit.dataset(), visit.require("run", Visit::whole)),
                catalog.settingsOf(visit.dataset()).zone());
        return row.unfinished()
                ? new View("parts/last-run", "").with("last", row)
                : Answer.changed("Run " + row.run().number() + ": " + row.status() + ".");
    }

    /** After an import, the run is watched on the overview. */
    Answer start(Visit visit) {
        Run run = requests.request(
                visit.dataset(),
                visit.user().name(),
                visit.read("asOf", Dates::date).orElse(null),
                visit.has("refit"));
        return visit.has("watch") ? Answer.goTo(visit.page("")) : Answer.changed("Run " + run.number() + " is queued.");
    }

    Answer cancel(Visit visit) {
        Run run = requests.cancel(visit.dataset(), visit.require("run", Visit::whole));
        return Answer.changed("Run " + run.number() + " is cancelled.");
    }
}
