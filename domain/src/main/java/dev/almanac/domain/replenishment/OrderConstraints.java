package dev.almanac.domain.replenishment;

import dev.almanac.domain.input.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The amounts that a supplier accepts: none, or whole packs from the minimum to the maximum. */
public record OrderConstraints(
        BigDecimal minOrder,
        @Nullable BigDecimal packSize,
        @Nullable BigDecimal maxOrder) {
    public static final OrderConstraints NONE = new OrderConstraints(BigDecimal.ZERO, null, null);

    public OrderConstraints {
        if (maxOrder != null && minOrder.compareTo(maxOrder) > 0) {
            throw new BadInputException(
                    "min_order " + Amounts.plain(minOrder) + " is above max_order " + Amounts.plain(maxOrder) + ".",
                    "Lower the one or raise the other.");
        }
    }

    /** A need above zero, raised to the minimum and to whole packs, then cut to the maximum. Each change is noted. */
    BigDecimal orderFor(BigDecimal need, Consumer<String> steps) {
        BigDecimal order = need.max(minOrder);
        if (order.compareTo(need) > 0) {
            steps.accept("raised to the minimum order of " + Amounts.plain(minOrder));
        }
        if (packSize != null && order.remainder(packSize).signum() != 0) {
            BigDecimal packs = order.divide(packSize, 0, RoundingMode.CEILING);
            steps.accept("rounded up to " + packs + " x " + Amounts.plain(packSize));
            order = packs.multiply(packSize);
        }
        if (maxOrder != null && order.compareTo(maxOrder) > 0) {
            order = largestUpTo(maxOrder);
            steps.accept("cut to " + Amounts.plain(order) + " by the maximum order of " + Amounts.plain(maxOrder));
        }
        return order;
    }

    /** The most whole packs within a limit, or nothing if they fall short of the minimum. */
    BigDecimal largestUpTo(BigDecimal limit) {
        BigDecimal order = packSize == null ? limit : limit.subtract(limit.remainder(packSize));
        return order.compareTo(minOrder) < 0 ? BigDecimal.ZERO : order;
    }
}
