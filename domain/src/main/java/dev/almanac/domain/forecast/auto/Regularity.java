package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.series.DemandHistory;

/** Whether a series sells in most periods. Different methods suit the two kinds. */
enum Regularity {
    REGULAR,
    INTERMITTENT;

    /** The mean interval between sales past which demand is intermittent (Syntetos, Boylan and Croston 2005). */
    private static final double LONGEST_REGULAR_INTERVAL = 1.32;

    static Regularity of(DemandHistory history) {
        return history.known().count()
                        > LONGEST_REGULAR_INTERVAL
                                * history.known().filter(demand -> demand > 0).count()
                ? INTERMITTENT
                : REGULAR;
    }
}
