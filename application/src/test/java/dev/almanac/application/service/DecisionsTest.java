package dev.almanac.application.service;

import static dev.almanac.application.service.Service.MONDAY;
import static dev.almanac.application.service.Service.NAME;
import static dev.almanac.application.service.Service.column;
import static dev.almanac.application.service.Service.days;
import static dev.almanac.application.service.Service.lines;
import static dev.almanac.application.service.Service.rows;
import static dev.almanac.application.service.Service.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.application.decisions.Choice;
import dev.almanac.application.decisions.DecisionLog;
import dev.almanac.application.decisions.OrderDesk;
import dev.almanac.application.decisions.Overriding;
import dev.almanac.application.decisions.Review;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.inputs.InputUploads;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.store.Run;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two units sell each day, and ten days are to be covered, so the level is 20. The position is 4. */
class DecisionsTest {
    private static final String ORDERS = "item,location,reference,quantity,due_date,proposal_id\n";

    private final Service service = new Service(
            "period=day",
            "method=moving-average",
            "horizon=3",
            "quantiles=0.5",
            "stock.lead_time_days=3",
            "keepRuns=2");
    private final OrderDesk desk = new OrderDesk(service.catalog);
    private final Overriding overriding = new Overriding(service.catalog);

    @BeforeEach
    void plan() {
        service.demand(days("A,Perth", 0, 70, day -> 2));
        stock(4, 0);
        service.run();
    }

    @Test
    void threeRunsWithTwoAtOnceLeaveOneOpenProposal() {
        service.requests.request(NAME, "ana", null, false);
        service.requests.request(NAME, "ben", null, true);
        Runnable worker = () -> service.runner.work(NAME, () -> false);
        CompletableFuture.allOf(CompletableFuture.runAsync(worker), CompletableFuture.runAsync(worker))
                .join();

        assertThat(service.requests.list(NAME)).extracting(Run::status).containsOnly(Run.Status.SUCCEEDED);
        assertThat(open()).containsExactly("16");
        assertThatThrownBy(() -> decide(Review.Verdict.APPROVE, "2-1-1", 1, null))
                .hasMessageContaining("replaced by run 3");
    }

    @Test
    void anApprovedOrderCountsUntilARowCarriesItsId() {
        decide(Review.Verdict.APPROVE, "1-1-1", 1, null);
        assertThat(positionAfterARun()).isEqualTo("20");

        stock(4, 0);
        service.put(InputKind.ORDERS, ORDERS);
        assertThat(positionAfterARun()).isEqualTo("20");

        service.put(InputKind.ORDERS, ORDERS + "A,Perth,PO1,16,2026-03-19,1-1-1\n");
        assertThat(positionAfterARun()).isEqualTo("20");
        assertThat(open()).isEmpty();

        service.put(InputKind.ORDERS, ORDERS);
        stock(20, 0);
        assertThat(positionAfterARun()).isEqualTo("20");
    }

    @Test
    void anAcknowledgedOrderCountsUntilNewerStockComes() {
        decide(Review.Verdict.APPROVE, "1-1-1", 1, null);
        desk.acknowledge(NAME, order("1-1-1"), "erp");
        desk.acknowledge(NAME, order("1-1-1"), "erp");
        assertThat(positionAfterARun()).isEqualTo("20");

        stock(4, 16);
        assertThat(positionAfterARun()).isEqualTo("20");
        assertThat(column("status", desk.after(NAME, 0, null))).containsExactly("recorded");
        assertThat(rows(new DecisionLog(service.catalog).list(NAME, Map.of())))
                .extracting(row -> row.get("made_by") + " " + row.get("action"))
                .containsExactly("ana approve", "erp acknowledge");
    }

    /** The older order's row stands in for on_order, so newer stock alone would make the approved one vanish. */
    @Test
    void whereOpenOrdersAreListedTheyMustBeNewerToo() {
        String older = ORDERS + "A,Perth,PO0,1,2026-03-17,\n";
        service.put(InputKind.ORDERS, older);
        decide(Review.Verdict.APPROVE, "1-1-1", 1, null);
        desk.acknowledge(NAME, order("1-1-1"), "erp");
        stock(4, 17);
        assertThat(positionAfterARun()).isEqualTo("21");

        service.put(InputKind.ORDERS, older + "A,Perth,PO1,16,2026-03-19,\n");
        assertThat(positionAfterARun()).isEqualTo("21");
    }

    @Test
    void stockThatLeftBeforeTheAcknowledgementIsNotNewer() {
        Instant sent = service.now;
        service.now = sent.plusSeconds(1);
        decide(Review.Verdict.APPROVE, "1-1-1", 1, null);
        desk.acknowledge(NAME, order("1-1-1"), "erp");
        new InputUploads(service.catalog, 10)
                .replace(NAME, InputKind.STOCK, table("item,location,on_hand\nA,Perth,4"), sent, note -> {});

        assertThat(positionAfterARun()).isEqualTo("20");
    }

    @Test
    void aCancelledOrderIsProposedAgain() {
        decide(Review.Verdict.APPROVE, "1-1-1", 1, null);
        desk.cancel(NAME, order("1-1-1"), "ana");
        service.run();

        assertThat(open()).containsExactly("16");
        assertThat(rows(desk.after(NAME, 0, null))).isEmpty();
        assertThatThrownBy(() -> desk.acknowledge(NAME, order("1-1-1"), "erp")).hasMessageContaining("was cancelled");
    }

    @Test
    void anOrderApprovedAfterARunHasPlannedItsSeriesIsNotProposedAgain() {
        service.requests.request(NAME, "ana", null, false);
        service.runner.work(NAME, () -> service.requests.get(NAME, 2).seriesDone() > 0);
        decide(Review.Verdict.APPROVE, "1-1-1", 1, null);
        service.runner.work(NAME, () -> false);

        assertThat(service.results().run().number()).isEqualTo(2);
        assertThat(open()).isEmpty();
    }

    @Test
    void stockThatArrivesDuringARunDoesNotReleaseAnOrderFromIt() {
        decide(Review.Verdict.APPROVE, "1-1-1", 1, null);
        desk.acknowledge(NAME, order("1-1-1"), "erp");
        service.requests.request(NAME, "ana", null, false);
        service.runner.work(NAME, () -> service.requests.get(NAME, 2).series() > 0);
        stock(5, 16);
        service.runner.work(NAME, () -> false);

        assertThat(column("position", service.results().proposals(Map.of(), null, null)))
                .containsExactly("20");
    }

    @Test
    void aDecisionNeedsTheCurrentVersionAndIsMadeOnce() {
        decide(Review.Verdict.CHANGE, "1-1-1", 1, new BigDecimal("24"));

        assertThat(open()).containsExactly("24");
        assertThatThrownBy(() -> decide(Review.Verdict.APPROVE, "1-1-1", 1, null))
                .hasMessageContaining("at version 2, not 1, and its quantity is 24");

        decide(Review.Verdict.APPROVE, "1-1-1", 2, null);
        assertThatThrownBy(() -> decide(Review.Verdict.REJECT, "1-1-1", 3, null))
                .hasMessageContaining("already approved by ana");
        assertThat(lines(desk.after(NAME, 0, null)))
                .containsExactly("A,Perth,2,1-1-1,approved,,24,,2026-03-19,ana,2026-12-21T02:00:00Z");
        assertThat(lines(desk.after(NAME, 2, null))).isEmpty();
    }

    @Test
    void aBulkDecisionIsAllOrNothing() {
        List<Choice> choices = Choice.read(table("proposal_id,version\n1-1-1,1\n1-1-2,1\n"));

        assertThatThrownBy(() -> new Review(service.catalog).decide(NAME, Review.Verdict.APPROVE, choices, "ana"))
                .hasMessageContaining("\"1-1-2\" is not known");
        assertThat(open()).containsExactly("16");
        assertThat(rows(desk.after(NAME, 0, null))).isEmpty();
    }

    /** Two days of 8 in place of 2 add 12 to the level. */
    @Test
    void anOverrideShowsAtOnceSurvivesRunsAndCanBeWithdrawn() {
        long id = overriding.add(NAME, override(71, 72, new BigDecimal("8"), null), "ana");

        List<String> overridden = List.of(
                "A,Perth,2026-03-16,2,2,moving-average",
                "A,Perth,2026-03-17,8,8,override",
                "A,Perth,2026-03-18,8,8,override");
        assertThat(lines(service.results().forecasts(Map.of()))).isEqualTo(overridden);
        assertThat(open()).containsExactly("28");
        assertThatThrownBy(() -> decide(Review.Verdict.APPROVE, "1-1-1", 1, null))
                .hasMessageContaining("at version 2");

        service.run();
        assertThat(lines(service.results().forecasts(Map.of()))).isEqualTo(overridden);
        assertThat(column("reason", overriding.list(NAME, Map.of()))).containsExactly("Trade fair");

        overriding.withdraw(NAME, id, "ana");
        assertThat(open()).containsExactly("16");
    }

    @Test
    void aPlannersQuantityStandsThoughAnOverrideHappenedToProposeIt() {
        decide(Review.Verdict.CHANGE, "1-1-1", 1, new BigDecimal("28"));
        long id = overriding.add(NAME, override(71, 72, new BigDecimal("8"), null), "ana");

        overriding.withdraw(NAME, id, "ana");

        assertThat(open()).containsExactly("28");
    }

    @Test
    void theLaterOfTwoOverridesHoldsAndAFactorIsOnTheModelsForecast() {
        overriding.add(NAME, override(70, 72, BigDecimal.ZERO, null), "ana");
        overriding.add(NAME, override(71, 71, null, new BigDecimal("1.5")), "ana");

        assertThat(column("forecast", service.results().forecasts(Map.of()))).containsExactly("0", "3", "0");
        assertThatThrownBy(() -> overriding.add(NAME, override(1, 69, BigDecimal.ONE, null), "ana"))
                .hasMessageContaining("include 2026-03-16");
    }

    @Test
    void aChangedDefaultHoldsForStockThatWasSentBefore() {
        service.set("period=day", "method=moving-average", "stock.lead_time_days=8", "stock.pack_size=5");
        service.run();

        assertThat(open()).containsExactly("30");
    }

    private static Overriding.Request override(int from, int to, BigDecimal quantity, BigDecimal factor) {
        return new Overriding.Request(
                Map.of("item", "A", "location", "Perth"),
                MONDAY.plusDays(from),
                MONDAY.plusDays(to),
                quantity,
                factor,
                "Trade fair");
    }

    private void stock(int onHand, int onOrder) {
        service.put(InputKind.STOCK, "item,location,on_hand,on_order\nA,Perth," + onHand + "," + onOrder + "\n");
    }

    private void decide(Review.Verdict verdict, String id, int version, BigDecimal quantity) {
        new Review(service.catalog).decide(NAME, verdict, List.of(new Choice(id, version, quantity, null)), "ana");
    }

    private static List<Choice> order(String id) {
        return List.of(new Choice(id, null, null, null));
    }

    private List<String> open() {
        return column("order_quantity", service.results().proposals(Map.of(), ProposedOrder.Status.OPEN, null));
    }

    private String positionAfterARun() {
        service.run();
        return column("position", service.results().proposals(Map.of(), null, null))
                .get(0);
    }
}
