package dev.almanac.domain.replenishment;

import dev.almanac.domain.input.Spelling;

/** How the order-up-to level is set. All but the first are what people move from, and are there to compare. */
public enum Policy {
    /** The least level at which the distribution of demand over the cover period meets the service target. */
    SERVICE,
    /** Cover demand plus z·σ·√L, as if errors were normal and independent. */
    TEXTBOOK,
    /** The demand expected in a fixed number of days. */
    DAYS_OF_COVER,
    /** Up to a fixed maximum, once the position is down to a fixed minimum. */
    MIN_MAX;

    public static Policy parse(String word) {
        return Spelling.constantFor(word, Policy.class, "a policy");
    }

    @Override
    public String toString() {
        return Spelling.wordFor(this);
    }
}
