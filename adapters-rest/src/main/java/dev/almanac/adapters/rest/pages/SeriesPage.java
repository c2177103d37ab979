package dev.almanac.adapters.rest.pages;

import dev.almanac.adapters.rest.Admission;
import dev.almanac.application.browsing.Digest;
import dev.almanac.application.browsing.Digests;
import dev.almanac.application.browsing.SeriesLine;
import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.decisions.Overriding;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.inputs.Snapshot;
import dev.almanac.application.runs.MethodComparison;
import dev.almanac.application.runs.SeriesReview;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.table.Dates;
import dev.almanac.application.table.Numbers;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.SeriesKey;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One series: why it is forecast and planned as it is, and the planner's overrides. */
@Singleton
class SeriesPage {
    private final Catalog catalog;
    private final Digests digests;
    private final Workers workers;
    private final Admission admission;

    record ComingPeriod(LocalDate date, String name, double mean, double low, double high) {}

    SeriesPage(Catalog catalog, Digests digests, Workers workers, Admission admission) {
        this.catalog = catalog;
        this.digests = digests;
        this.workers = workers;
        this.admission = admission;
    }

    Answer show(Visit visit) {
        Digest digest = digests.require(visit.dataset());
        SeriesLine line = lineOf(digest, visit);
        View view = new View("series", Figures.name(line.key()))
                .with("line", line)
                .with("row", OrderRow.of(line).orElse(null))
                .with(
                        "horizon",
                        digest.snapshot().axis().grain().count(digest.snapshot().horizon()))
                .with("review", null);
        SeriesReview.of(catalog, digest.run(), line.key()).ifPresent(review -> add(review, line, visit, view));
        return view;
    }

    Answer compare(Visit visit) {
        Digest digest = digests.require(visit.dataset());
        SeriesKey key = lineOf(digest, visit).key();
        admission.admitHeavy(visit.request());
        Snapshot now = Snapshot.now(catalog, visit.dataset());
        MethodComparison comparison = MethodComparison.of(catalog, workers, visit.dataset(), key);
        Map<String, String> refusals = new LinkedHashMap<>(comparison.refusals());
        refusals.replaceAll((method, objection) -> Failure.withoutOptions(objection));
        return new View("comparison", "Methods for " + Figures.name(key))
                .with("key", key)
                .with("inUse", now.settings().method())
                .with("horizon", now.axis().grain().count(now.horizon()))
                .with("comparison", comparison)
                .with("refusals", refusals);
    }

    Answer override(Visit visit) {
        Digest digest = digests.require(visit.dataset());
        SeriesLine line = lineOf(digest, visit);
        BigDecimal amount = visit.require("amount", Numbers::decimal);
        boolean isFactor = visit.text("as").equals("factor");
        new Overriding(catalog)
                .add(
                        visit.dataset(),
                        new Overriding.Request(
                                digest.snapshot().layout().keyColumns().stream()
                                        .collect(Collectors.toMap(Function.identity(), column -> digest.valueIn(column)
                                                .apply(line))),
                                visit.require("from", Dates::date),
                                visit.require("to", Dates::date),
                                isFactor ? null : amount,
                                isFactor ? amount : null,
                                visit.text("reason")),
                        visit.user().name());
        return Answer.changed("The override is saved.");
    }

    Answer withdraw(Visit visit) {
        new Overriding(catalog)
                .withdraw(
                        visit.dataset(),
                        visit.require("override", Visit::whole),
                        visit.user().name());
        return Answer.changed("The override is withdrawn.");
    }

    private static void add(SeriesReview review, SeriesLine line, Visit visit, View view) {
        DemandCalendar calendar = review.series().calendar();
        TimeAxis axis = calendar.axis();
        Forecast forecast = review.published().forecast();
        int chosen = Math.max(
                forecast.firstPeriod(),
                Math.min(
                        review.horizonEnd() - 1,
                        visit.read("date", Dates::date).map(axis::periodOf).orElse(forecast.firstPeriod())));
        ProposedOrder order = line.order();
        SeriesCharts charts = new SeriesCharts(review);
        view.with("review", review)
                .with(
                        "objection",
                        Failure.withoutOptions(
                                Objects.requireNonNullElse(review.published().objection(), "")))
                .with("grain", axis.grain().toString())
                .with(
                        "coming",
                        SeriesCharts.periods(forecast.firstPeriod(), review.horizonEnd()).stream()
                                .map(period -> new ComingPeriod(
                                        axis.dateOf(period),
                                        Figures.period(axis, period),
                                        forecast.meanIn(period),
                                        forecast.in(period).quantile(0.1),
                                        forecast.in(period).quantile(0.9)))
                                .toList())
                .with("chosen", axis.dateOf(chosen))
                .with("sentence", Sentence.of(review.breakdown(chosen)))
                .with("factors", FactorBars.of(review.published().model().summary(calendar)))
                .with("forecastChart", charts.forecast())
                .with("seasonalChart", new SeasonalPlot(review).chart())
                .with("errorChart", charts.errors())
                // An approved order is already among those that the projection expects.
                .with(
                        "stockChart",
                        charts.stock(
                                order != null && order.status().isUndecided() ? order.quantity() : BigDecimal.ZERO));
    }

    private static SeriesLine lineOf(Digest digest, Visit visit) {
        return digest.find(visit.key())
                .orElseThrow(() -> Refusal.notFound(
                        "The latest run has no series " + BadInputException.quote(Figures.name(visit.key())) + ".",
                        "Search for it under Series."));
    }
}
