package dev.almanac.domain.replenishment;

import dev.almanac.domain.input.BadInputException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An item's policy, and the numbers for that and any other.
 *
 * @param daysOfCover 0 if there are none
 */
public record Targets(
        Policy policy,
        ServiceTarget service,
        int daysOfCover,
        @Nullable MinMax minMax) {
    public record MinMax(BigDecimal min, BigDecimal max) {
        public MinMax {
            if (min.compareTo(max) > 0) {
                throw new BadInputException(
                        "min_stock " + Amounts.plain(min) + " is above max_stock " + Amounts.plain(max) + ".",
                        "Lower the one or raise the other.");
            }
        }
    }

    public Targets {
        if (!suffice(policy, daysOfCover, minMax)) {
            throw new BadInputException(
                    "the policy " + policy + " lacks its numbers.",
                    policy == Policy.MIN_MAX
                            ? "Give min_stock and max_stock."
                            : "Give days_of_cover, or --days-of-cover for all rows.");
        }
    }

    /** Whether the numbers that a policy needs are there. */
    public boolean allow(Policy other) {
        return suffice(other, daysOfCover, minMax);
    }

    private static boolean suffice(Policy policy, int daysOfCover, @Nullable MinMax minMax) {
        return switch (policy) {
            case SERVICE, TEXTBOOK -> true;
            case DAYS_OF_COVER -> daysOfCover > 0;
            case MIN_MAX -> minMax != null;
        };
    }
}
