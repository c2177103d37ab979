package dev.almanac.application.store;

import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An approved proposal. It outlives its run.
 *
 * @param number that of the decision which approved it, so later orders have higher ones
 * @param acknowledgement the number of the decision by which the stock system acknowledged it
 * @param countedUntil the first revision of the data set's inputs that holds the order itself; plans made from
 *     earlier ones add it to what is on order. {@link #PENDING} until there is one, and {@link #CANCELLED} if it will
 *     not come.
 */
public record ApprovedOrder(
        String dataset,
        long number,
        String proposalId,
        SeriesKey key,
        @Nullable String supplier,
        BigDecimal quantity,
        @Nullable BigDecimal unitCost,
        LocalDate dueDate,
        String approvedBy,
        Instant approvedAt,
        @Nullable Long acknowledgement,
        long countedUntil) {
    public static final long PENDING = Long.MAX_VALUE;
    public static final long CANCELLED = 0;

    public ApprovedOrder with(@Nullable Long newAcknowledgement, long newCountedUntil) {
        return new ApprovedOrder(
                dataset,
                number,
                proposalId,
                key,
                supplier,
                quantity,
                unitCost,
                dueDate,
                approvedBy,
                approvedAt,
                newAcknowledgement,
                newCountedUntil);
    }
}
