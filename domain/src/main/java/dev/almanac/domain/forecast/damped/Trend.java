package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.forecast.BoxSearch.Range;

/** The kinds of trend, simplest first, by the damping that each allows. */
enum Trend {
    NONE(0, 0),
    FULL(1, 1),
    /** A trend that fades faster is lost in the level's noise, and one that fades slower is as good as full. */
    DAMPED(0.8, 0.98);

    private final double leastPhi;
    private final double mostPhi;

    Trend(double leastPhi, double mostPhi) {
        this.leastPhi = leastPhi;
        this.mostPhi = mostPhi;
    }

    Range phi() {
        return new Range(leastPhi, mostPhi, (leastPhi + mostPhi) / 2);
    }
}
