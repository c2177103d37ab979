package dev.almanac.domain.replenishment;

/** The service to give, as a share strictly between 0 and 1. */
public record ServiceTarget(Measure measure, double share) {
    public enum Measure {
        /** The share of order cycles without a stock-out. */
        CYCLE_SERVICE,
        /** The share of demand that is met from stock at once. */
        FILL_RATE
    }

    public ServiceTarget {
        if (!(share > 0 && share < 1)) {
            throw new IllegalArgumentException("A service target lies between 0 and 1, but is " + share);
        }
    }

    public static ServiceTarget cycleService(double share) {
        return new ServiceTarget(Measure.CYCLE_SERVICE, share);
    }

    public static ServiceTarget fillRate(double share) {
        return new ServiceTarget(Measure.FILL_RATE, share);
    }
}
