package dev.almanac.application.planning;

import dev.almanac.domain.replenishment.ComingDemand;
import dev.almanac.domain.replenishment.Projection;
import dev.almanac.domain.replenishment.Proposal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A proposal, with the forecast behind it.
 *
 * @param method the one that really ran; empty without a history
 * @param objection why the chosen method did not run, if it did not
 */
public record PlannedItem(
        Proposal proposal,
        ComingDemand demand,
        String method,
        @Nullable String objection) {
    /** The stock in the coming periods if the proposal is ordered. */
    public List<Projection.Period> projection() {
        return Projection.of(proposal.item(), demand, proposal.orderQuantity()).periods();
    }
}
