package dev.almanac.application.decisions;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.Listing;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.packed.Cells;
import dev.almanac.application.store.ApprovedOrder;
import dev.almanac.application.store.Orders;
import dev.almanac.application.store.Proposals;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.store.Selection;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Use cases: hand approved orders to the stock system, and hear what became of them. Repeating a request does no harm. */
public record OrderDesk(Catalog catalog) {
    private static final List<String> COLUMNS = List.of(
            "cursor",
            "proposal_id",
            "status",
            "supplier",
            "quantity",
            "unit_cost",
            "due_date",
            "approved_by",
            "approved_at");

    public enum Status {
        APPROVED,
        ACKNOWLEDGED,
        /** The stock system's own figures hold it, so it no longer counts here. */
        RECORDED,
        CANCELLED;

        public static Status of(ApprovedOrder order) {
            if (order.countedUntil() == ApprovedOrder.PENDING) {
                return order.acknowledgement() == null ? APPROVED : ACKNOWLEDGED;
            }
            return order.countedUntil() == ApprovedOrder.CANCELLED ? CANCELLED : RECORDED;
        }
    }

    /**
     * The orders that were approved after a cursor, oldest first. No order ever appears behind a cursor that was read.
     *
     * @param status null for all that were not cancelled
     */
    public Listing after(String dataset, long cursor, @Nullable Status status) {
        catalog.get(dataset);
        List<String> keyColumns =
                Layout.find(catalog.store(), dataset).map(Layout::keyColumns).orElse(List.of());
        Predicate<ApprovedOrder> wanted =
                order -> status == null ? Status.of(order) != Status.CANCELLED : Status.of(order) == status;
        return Listing.scanning(
                Table.columns(keyColumns, COLUMNS),
                (Consumer<ApprovedOrder> taker) -> forEach(dataset, cursor, wanted, taker),
                OrderDesk::write);
    }

    /** The stock system has placed these orders. They count as on order until it sends its stock again. */
    public List<ApprovedOrder> acknowledge(String dataset, List<Choice> choices, String by) {
        return change(dataset, choices, by, (ledger, choice, order) -> {
            if (Status.of(order) == Status.CANCELLED) {
                throw Refusal.conflict(
                        "The order of proposal " + order.proposalId() + " was cancelled.",
                        "Do not place it, and leave it out.");
            }
            return order.acknowledgement() != null
                    ? order
                    : order.with(
                            ledger.record(
                                    "acknowledge", order.key(), order.proposalId(), order.quantity(), choice.reason()),
                            order.countedUntil());
        });
    }

    /** These orders will not come, so the next run proposes what is then needed. */
    public List<ApprovedOrder> cancel(String dataset, List<Choice> choices, String by) {
        Proposals proposals = catalog.store().proposals();
        return change(dataset, choices, by, (ledger, choice, order) -> {
            if (Status.of(order) != Status.CANCELLED) {
                ledger.record("cancel", order.key(), order.proposalId(), order.quantity(), choice.reason());
                proposals.update(proposals.find(dataset, order.proposalId()).stream()
                        .map(proposal ->
                                proposal.decided(ProposedOrder.Status.CANCELLED, proposal.quantity(), by, ledger.now()))
                        .toList());
            }
            return order.with(order.acknowledgement(), ApprovedOrder.CANCELLED);
        });
    }

    @FunctionalInterface
    private interface Step {
        ApprovedOrder take(Ledger ledger, Choice choice, ApprovedOrder order);
    }

    private List<ApprovedOrder> change(String dataset, List<Choice> choices, String by, Step step) {
        Orders orders = catalog.store().orders();
        return Ledger.change(catalog, dataset, by, ledger -> {
            Map<String, ApprovedOrder> changed = new LinkedHashMap<>();
            choices.forEach(choice -> changed.computeIfAbsent(
                    choice.proposalId(),
                    id -> step.take(
                            ledger,
                            choice,
                            orders.find(dataset, id)
                                    .orElseThrow(() -> Refusal.notFound(
                                            "No approved order has the proposal_id " + BadInputException.quote(id)
                                                    + ".",
                                            "Take it from the approved orders.")))));
            orders.update(List.copyOf(changed.values()));
            return List.copyOf(changed.values());
        });
    }

    private void forEach(String dataset, long cursor, Predicate<ApprovedOrder> wanted, Consumer<ApprovedOrder> taker) {
        Orders orders = catalog.store().orders();
        Selection.afterNumber(
                cursor,
                number -> orders.after(dataset, number, Selection.CHUNK),
                ApprovedOrder::number,
                chunk -> chunk.stream().filter(wanted).forEach(taker));
    }

    private static void write(ApprovedOrder order, RowSink row) {
        new Cells()
                .with("cursor", order.number())
                .with("proposal_id", order.proposalId())
                .with("status", Spelling.wordFor(Status.of(order)))
                .with("supplier", order.supplier())
                .with("quantity", order.quantity())
                .with("unit_cost", order.unitCost())
                .with("due_date", order.dueDate())
                .with("approved_by", order.approvedBy())
                .with("approved_at", order.approvedAt())
                .writeTo(row.key(order.key()), COLUMNS)
                .endRow();
    }
}
