package dev.almanac.adapters.rest.pages;

import dev.almanac.application.browsing.Digest;
import dev.almanac.application.browsing.Digests;
import dev.almanac.application.browsing.SeriesLine;
import dev.almanac.application.browsing.Subtotal;
import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.store.ProposedOrder;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The series of the latest run, one by one or as totals. */
@Singleton
class SeriesListPage {
    /** In front of a column's name, it makes a parameter that keeps the series with one value there. */
    private static final String WHERE = "where.";

    private static final Map<String, Predicate<SeriesLine>> FILTERS = Map.of(
            "exceptions", line -> !line.alerts().isEmpty(),
            "orders", line -> line.has(ProposedOrder.Status.OPEN),
            "unplanned", line -> line.order() == null);
    private static final Map<String, ToDoubleFunction<SeriesLine>> LINE_AMOUNTS = Map.of(
            "forecast", SeriesLine::forecast,
            "value", line -> line.has(ProposedOrder.Status.OPEN) ? line.orderValue() : 0,
            "stake", SeriesLine::atStake);
    private static final Map<String, ToDoubleFunction<Subtotal>> TOTAL_AMOUNTS =
            Map.of("forecast", Subtotal::forecast, "value", Subtotal::openValue, "stake", Subtotal::atStake);

    private final Catalog catalog;
    private final Digests digests;

    record Narrowing(String parameter, String column, String value) {}

    record Group(Subtotal sum, Link members) {}

    SeriesListPage(Catalog catalog, Digests digests) {
        this.catalog = catalog;
        this.digests = digests;
    }

    Answer show(Visit visit) {
        catalog.get(visit.dataset());
        return digests.of(visit.dataset())
                .<Answer>map(digest -> list(digest, visit))
                .orElseGet(() -> Answer.goTo(visit.page("")));
    }

    private static View list(Digest digest, Visit visit) {
        List<String> columns = digest.columns();
        List<Narrowing> narrowings = columns.stream()
                .filter(column -> visit.has(WHERE + column))
                .map(column -> new Narrowing(WHERE + column, column, visit.exact(WHERE + column)))
                .toList();
        Predicate<SeriesLine> wanted = FILTERS.getOrDefault(visit.text("only"), line -> true);
        for (Narrowing narrowing : narrowings) {
            Function<SeriesLine, String> value = digest.valueIn(narrowing.column());
            wanted = wanted.and(line -> value.apply(line).equals(narrowing.value()));
        }
        List<SeriesLine> lines =
                digest.search(visit.text("search")).filter(wanted).toList();
        Sorting sorting = Sorting.of(visit);
        String by = columns.contains(visit.exact("by")) ? visit.exact("by") : "";
        return new View("series-list", "Series")
                .with("columns", columns)
                .with("narrowings", narrowings)
                .with("by", by)
                .with("sorting", sorting)
                .with(
                        "horizon",
                        digest.snapshot().axis().grain().count(digest.snapshot().horizon()))
                .with("total", Subtotal.of("", lines))
                .with(
                        "list",
                        by.isEmpty()
                                ? Paged.of(sorting.apply(lines, LINE_AMOUNTS), visit)
                                : Paged.of(sorting.apply(Subtotal.by(digest.valueIn(by), lines), TOTAL_AMOUNTS), visit)
                                        .map(sum -> new Group(
                                                sum, visit.here().without("by").with(WHERE + by, sum.name()))));
    }
}
