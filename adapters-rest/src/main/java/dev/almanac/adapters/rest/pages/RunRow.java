package dev.almanac.adapters.rest.pages;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.runs.RunSummary;
import dev.almanac.application.runs.Tally;
import dev.almanac.application.store.Run;
import dev.almanac.domain.input.Spelling;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run as the pages tell of it.
 *
 * @param summary null unless it succeeded
 */
record RunRow(
        Run run,
        String status,
        String requested,
        String took,
        @Nullable RunSummary summary) {

    static RunRow of(Catalog catalog, Run run, ZoneId zone) {
        Instant start = run.startedAt();
        return new RunRow(
                run,
                Spelling.wordFor(run.status()),
                Figures.time(run.requestedAt(), zone),
                start == null
                        ? Figures.NONE
                        : Figures.duration(
                                Duration.between(start, Objects.requireNonNullElse(run.finishedAt(), catalog.now()))),
                run.status() == Run.Status.SUCCEEDED
                        ? RunSummary.of(catalog.store(), run).orElse(null)
                        : null);
    }

    public boolean unfinished() {
        return Run.Status.UNFINISHED.contains(run.status());
    }

    /** One of the summary's sums, by its name. */
    public long count(String sum) {
        return summary == null ? 0 : summary.tally().count(Tally.Sum.valueOf(sum));
    }

    public String failure() {
        return Failure.inFormTerms(Objects.requireNonNullElse(run.failure(), ""));
    }
}
