package dev.almanac.application.library;

import dev.almanac.application.planning.PlannedItem;
import dev.almanac.domain.replenishment.Amounts;
import dev.almanac.domain.replenishment.Flag;
import dev.almanac.domain.replenishment.Proposal;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** What to order of one series, which may be nothing, and why. The names are those of a plan's columns. */
public final class OrderProposal {
    private final Proposal proposal;
    private final String method;

    OrderProposal(PlannedItem planned) {
        proposal = planned.proposal();
        method = planned.method();
    }

    public SeriesKey key() {
        return proposal.item().key();
    }

    /** On hand plus on order, less backorders and what will expire unsold. */
    public BigDecimal position() {
        return proposal.position();
    }

    /** The demand expected over lead time plus review period. */
    public BigDecimal coverDemand() {
        return proposal.coverDemand();
    }

    public BigDecimal safetyStock() {
        return proposal.safetyStock();
    }

    public BigDecimal orderUpTo() {
        return proposal.orderUpTo();
    }

    public BigDecimal orderQuantity() {
        return proposal.orderQuantity();
    }

    /** In words for a person, which may change between versions. */
    public String reason() {
        return proposal.reason();
    }

    /** Such as {@code shortage}, the most pressing first. Later versions may have more kinds. */
    public List<String> flags() {
        return proposal.flags().stream().map(Flag::toString).toList();
    }

    /** When demand is first expected to go unmet without this order. */
    public Optional<LocalDate> stockoutDate() {
        return Optional.ofNullable(proposal.stockoutDate());
    }

    /** When the order arrives, if there is anything to order. */
    public Optional<LocalDate> dueDate() {
        return proposal.isOrder() ? Optional.of(proposal.dueDate()) : Optional.empty();
    }

    /** Empty if the stock names none. */
    public String supplier() {
        return proposal.item().supply().supplier();
    }

    public BigDecimal orderValue() {
        return proposal.orderValue();
    }

    /** The forecast method that really ran; empty without a history. */
    public String method() {
        return method;
    }

    @Override
    public String toString() {
        return key() + ": order " + Amounts.plain(orderQuantity()) + " (" + reason() + ")";
    }
}
