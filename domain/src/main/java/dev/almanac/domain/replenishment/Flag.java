package dev.almanac.domain.replenishment;

import dev.almanac.domain.input.Spelling;

/** What a planner should look at, the most pressing first. */
public enum Flag {
    /** Stock runs out before an order placed today can arrive. */
    SHORTAGE,
    /** Stock runs out before an open order is due. */
    EXPEDITE,
    /** An open order is past its due date. */
    OVERDUE,
    /** The maximum order or the shelf life keeps the position under the level. */
    BELOW_TARGET,
    /** Stock will expire unsold within the cover period. */
    EXPIRING,
    EXCESS,
    NO_HISTORY;

    @Override
    public String toString() {
        return Spelling.wordFor(this);
    }
}
