package dev.almanac.domain.forecast;

/** Hears, in date order, what a fitted model made of its history. Fits that nobody explains keep none of it. */
public interface FitLog {
    FitLog NONE = new FitLog() {};

    /** What the model expected of a period, just before it saw it. */
    default void oneStep(int period, double forecast) {}

    /** A control chart passed its limit: demand ran above the forecasts if the signal is positive, else below. */
    default void alarm(int period, double signal) {}
}
