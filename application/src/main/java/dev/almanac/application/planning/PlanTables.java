package dev.almanac.application.planning;

import dev.almanac.application.table.RowSink;
import dev.almanac.domain.replenishment.Flag;
import dev.almanac.domain.replenishment.Projection;
import dev.almanac.domain.replenishment.Proposal;
import dev.almanac.domain.replenishment.StockItem;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows of a plan, after their key columns. */
public final class PlanTables {
    public static final List<String> PROPOSAL_COLUMNS = List.of(
            "position",
            "cover_demand",
            "safety_stock",
            "order_up_to",
            "order_quantity",
            "reason",
            "flags",
            "stockout_date",
            "due_date",
            "supplier",
            "order_value",
            "on_hand",
            "on_order",
            "backorders",
            "expiring",
            "need",
            "excess",
            "policy",
            "method");

    public static final List<String> PROJECTION_COLUMNS =
            List.of("date", "opening", "received", "expired", "demand", "shortage", "closing");

    private PlanTables() {}

    public static void writeProposal(PlannedItem planned, RowSink table) {
        Proposal proposal = planned.proposal();
        StockItem item = proposal.item();
        table.key(item.key())
                .decimal(proposal.position())
                .decimal(proposal.coverDemand())
                .decimal(proposal.safetyStock())
                .decimal(proposal.orderUpTo())
                .decimal(proposal.orderQuantity())
                .text(proposal.reason())
                .text(proposal.flags().stream().map(Flag::toString).collect(Collectors.joining(" ")));
        dateOrEmpty(proposal.stockoutDate(), table);
        dateOrEmpty(proposal.isOrder() ? proposal.dueDate() : null, table);
        table.text(item.supply().supplier())
                .decimal(proposal.orderValue())
                .decimal(item.stock().onHand())
                .decimal(item.stock().onOrder())
                .decimal(item.stock().backorders())
                .decimal(proposal.expiring())
                .decimal(proposal.need())
                .decimal(proposal.excess())
                .text(item.targets().policy().toString())
                .text(planned.method())
                .endRow();
    }

    public static void writeProjection(PlannedItem planned, RowSink table) {
        for (Projection.Period period : planned.projection()) {
            table.key(planned.proposal().item().key())
                    .date(period.date())
                    .number(period.opening())
                    .number(period.received())
                    .number(period.expired())
                    .number(period.demand())
                    .number(period.shortage())
                    .number(period.closing())
                    .endRow();
        }
    }

    private static void dateOrEmpty(@Nullable LocalDate date, RowSink table) {
        if (date == null) {
            table.empty();
        } else {
            table.date(date);
        }
    }
}
