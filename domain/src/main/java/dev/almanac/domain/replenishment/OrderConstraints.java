package dev.almanac.domain.replenishment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The amounts that a supplier accepts. */
public record OrderConstraints(
        BigDecimal minOrder, @Nullable BigDecimal packSize) {
    /** A need above zero, raised to the minimum order and then to whole packs. Each step that changes it is noted. */
    BigDecimal orderFor(BigDecimal need, Consumer<String> steps) {
        if (need.signum() <= 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal order = need.max(minOrder);
        if (order.compareTo(need) > 0) {
            steps.accept("raised to the minimum order of " + Amounts.plain(minOrder));
        }
        if (packSize == null || order.remainder(packSize).signum() == 0) {
            return order;
        }
        BigDecimal packs = order.divide(packSize, 0, RoundingMode.CEILING);
        steps.accept("rounded up to " + packs + " x " + Amounts.plain(packSize));
        return packs.multiply(packSize);
    }
}
