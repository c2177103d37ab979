package dev.almanac.application.store;

import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a run proposes to order of one series, and what a planner has made of that.
 *
 * @param id unique within the data set
 * @param version goes up with each change, so that nobody decides on what they have not seen
 * @param proposed the quantity that the run worked out
 * @param quantity the quantity as it stands
 * @param dueDate when the order would arrive
 * @param workings the series' key, and its row of the plan
 */
public record ProposedOrder(
        String dataset,
        long run,
        String id,
        int version,
        Status status,
        @Nullable String supplier,
        BigDecimal proposed,
        BigDecimal quantity,
        @Nullable BigDecimal unitCost,
        LocalDate dueDate,
        @Nullable String decidedBy,
        @Nullable Instant decidedAt,
        Block workings) {
    public enum Status {
        /** There is nothing to order, unless a planner gives it a quantity. */
        UNNEEDED,
        OPEN,
        APPROVED,
        REJECTED,
        /** It was approved, and then its order was cancelled. */
        CANCELLED;

        public static Status undecided(BigDecimal quantity) {
            return quantity.signum() > 0 ? OPEN : UNNEEDED;
        }

        public boolean isUndecided() {
            return this == OPEN || this == UNNEEDED;
        }
    }

    public SeriesKey key() {
        return workings.key();
    }

    /** This one as the next version of an earlier proposal. */
    public ProposedOrder inPlaceOf(ProposedOrder earlier) {
        return new ProposedOrder(
                dataset,
                run,
                earlier.id,
                earlier.version + 1,
                status,
                supplier,
                proposed,
                quantity,
                unitCost,
                dueDate,
                decidedBy,
                decidedAt,
                workings);
    }

    public ProposedOrder decided(Status how, BigDecimal amount, String by, Instant at) {
        return new ProposedOrder(
                dataset, run, id, version + 1, how, supplier, proposed, amount, unitCost, dueDate, by, at, workings);
    }
}
