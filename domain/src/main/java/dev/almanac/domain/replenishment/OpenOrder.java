package dev.almanac.domain.replenishment;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An order that was placed and has not arrived. It can be sold from its due date on.
 *
 * @param proposalId the proposal that it came from, if that is known
 */
public record OpenOrder(
        String reference,
        BigDecimal quantity,
        LocalDate dueDate,
        @Nullable String proposalId) {}
