package dev.almanac.domain.calendar;

import java.time.LocalDate;

/**
 * Something planned that moves demand, such as a promotion, with its value from one day to another, both included.
 * Names are matched as they are, but for the two that have a meaning of their own.
 */
public record Driver(String name, LocalDate from, LocalDate to, double value) {

    /** It keeps its last value outside its ranges, where other drivers are 0. */
    public static final String PRICE = "price";

    /** There is no demand on a day on which it is not 0. */
    public static final String CLOSED = "closed";

    public Driver {
        if (to.isBefore(from) || !Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " cannot be " + value + " from " + from + " to " + to);
        }
    }

    /** Whether it only says that something is on, as 1, or off, as 0. */
    public boolean isOnOrOff() {
        return !name.equals(PRICE) && (value == 0 || value == 1);
    }
}
