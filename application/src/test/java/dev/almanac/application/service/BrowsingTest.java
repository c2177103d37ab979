package dev.almanac.application.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.application.browsing.Digest;
import dev.almanac.application.browsing.Digests;
import dev.almanac.application.browsing.SeriesLine;
import dev.almanac.application.browsing.Subtotal;
import dev.almanac.application.decisions.Choice;
import dev.almanac.application.decisions.Overriding;
import dev.almanac.application.decisions.Review;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.runs.ErrorChart;
import dev.almanac.application.runs.MethodComparison;
import dev.almanac.application.runs.SeriesReview;
import dev.almanac.application.store.Alert;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.domain.forecast.Breakdown;
import dev.almanac.domain.replenishment.Projection;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BrowsingTest {
    private static final SeriesKey A = SeriesKey.of("A", "Perth");

    private final Service service = new Service("period=day", "method=moving-average", "horizon=10");
    private final Digests digests = new Digests(service.catalog);

    /** Over ten days A needs 20 and has 4, B needs 50 and has 30, and C needs 10 and has them. */
    @BeforeEach
    void plan() {
        service.demand(Service.days("A,Perth", 0, 70, day -> 2)
                + Service.days("B,Perth", 0, 70, day -> 5)
                + Service.days("C,Leeds", 0, 70, day -> 1));
        service.put(InputKind.STOCK, """
                item,location,on_hand,lead_time_days,supplier,unit_cost
                A,Perth,4,3,Mill,10
                B,Perth,30,3,Dairy,0.5
                C,Leeds,10,3,Mill,1""");
        service.put(InputKind.ATTRIBUTES, "item,description,category\nA,Rye flour,Dry\nC,Salt,Dry");
        service.run();
    }

    @Test
    void totalsAreByKeyColumnOrGrouping() {
        Digest digest = digests.require(Service.NAME);

        assertThat(digest.columns()).containsExactly("item", "location", "category");
        assertThat(Subtotal.by(digest.valueIn("category"), digest.lines()))
                .extracting(
                        Subtotal::name, Subtotal::series, Subtotal::forecast, Subtotal::openOrders, Subtotal::openValue)
                .containsExactly(tuple("", 1, 50.0, 1, 10.0), tuple("Dry", 2, 30.0, 1, 160.0));
    }

    @Test
    void aSearchNeedsEveryWordInAnyCase() {
        assertThat(digests.require(Service.NAME).search(" MILL  dry flo").map(SeriesLine::key))
                .containsExactly(A);
    }

    @Test
    void aDigestCatchesUpWithDecisionsAndRuns() {
        ProposedOrder order =
                digests.require(Service.NAME).find(A).orElseThrow().order();
        new Review(service.catalog)
                .decide(
                        Service.NAME,
                        Review.Verdict.APPROVE,
                        List.of(new Choice(order.id(), 1, BigDecimal.valueOf(18), null)),
                        "ana");
        override("B", 7);

        Digest caughtUp = digests.require(Service.NAME);
        assertThat(Subtotal.of("", caughtUp.lines()))
                .extracting(Subtotal::forecast, Subtotal::openValue, Subtotal::approvedValue)
                .containsExactly(82.0, 11.0, 180.0);
        assertThat(caughtUp.lines())
                .isEqualTo(new Digests(service.catalog).require(Service.NAME).lines());

        service.run();
        assertThat(digests.require(Service.NAME).find(A).orElseThrow().has(ProposedOrder.Status.UNNEEDED))
                .isTrue();
    }

    @Test
    void aDataSetThatIsMadeAgainDoesNotShowTheOldDigest() {
        digests.anticipate();
        service.catalog.delete(Service.NAME);
        service.set("period=day", "method=naive");
        service.demand(Service.days("Z,York", 0, 9, day -> 1));
        service.now = service.now.plusSeconds(1);
        service.run();

        assertThat(digests.require(Service.NAME).lines())
                .extracting(SeriesLine::key)
                .containsExactly(SeriesKey.of("Z", "York"));
    }

    @Test
    void aReviewShowsThePublishedForecastAndWhatBecomesOfTheStock() {
        override("A", 3);
        SeriesReview review = review();
        int first = review.published().forecast().firstPeriod();

        assertThat(review.breakdown(first)).isEqualTo(Breakdown.of(2).times("override", 1.5));
        assertThat(review.breakdown(first + 1)).isEqualTo(Breakdown.of(2));
        assertThat(review.projection(BigDecimal.TEN).stream().limit(5).map(Projection.Period::closing))
                .containsExactly(1.0, 0.0, 0.0, 8.0, 6.0);
    }

    @Test
    void theControlChartShowsTheAlarmThatTheRunRaised() {
        service.demand(Service.days("A,Perth", 70, 76, day -> 20));
        service.run();

        assertThat(digests.require(Service.NAME).find(A).orElseThrow().alerts())
                .extracting(Alert::kind)
                .contains("alarm");
        SeriesReview review = review();
        int jump = review.series().calendar().axis().periodOf(Service.MONDAY.plusDays(70));
        assertThat(review.errors().points())
                .filteredOn(ErrorChart.Point::alarm)
                .isNotEmpty()
                .allSatisfy(point -> {
                    assertThat(point.period()).isGreaterThan(jump);
                    assertThat(point.signal())
                            .isGreaterThan(review.errors().limits().lowerLimit());
                });
    }

    @Test
    void aComparisonScoresEachMethodOrSaysWhyNot() {
        service.demand(Service.days("A,Perth", 0, 70, day -> day < 60 ? 2 : 4));

        MethodComparison comparison = MethodComparison.of(service.catalog, Service.WORKERS, Service.NAME, A);

        // Naive is right on the first ten days, and short by two on each of the last ten, of 60 sold in all.
        assertThat(comparison.windows()).isEqualTo(2);
        assertThat(comparison.scores())
                .filteredOn(score -> score.method().equals("naive"))
                .singleElement()
                .satisfies(score -> {
                    assertThat(score.mad()).isEqualTo(1);
                    assertThat(score.wape()).isCloseTo(20 / 60.0, within(1e-6));
                });
        assertThat(comparison.refusals()).containsKey("event-ar");
    }

    private SeriesReview review() {
        return SeriesReview.of(service.catalog, service.results().run(), A).orElseThrow();
    }

    private void override(String item, int firstDay) {
        LocalDate day = Service.MONDAY.plusDays(70);
        new Overriding(service.catalog)
                .add(
                        Service.NAME,
                        new Overriding.Request(
                                Map.of("item", item, "location", "Perth"),
                                day,
                                day,
                                BigDecimal.valueOf(firstDay),
                                null,
                                "fair"),
                        "ana");
    }
}
