package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.series.DemandHistory;

/**
 * A variant with the constants and the start that fit a history best.
 *
 * @param deviance minus twice the log-likelihood
 * @param fitted how many constants and starting values were taken from the history
 * @param known how many periods of it are known
 */
record Estimate(Variant variant, Constants constants, State start, double deviance, int fitted, int known) {
    /** Akaike's criterion, corrected for short histories; infinite for one that is too short to tell. */
    double aicc() {
        int parameters = fitted + 1; // The variance is one more.
        int spare = known - parameters - 1;
        return spare > 0 ? deviance + 2.0 * parameters * known / spare : Double.POSITIVE_INFINITY;
    }

    /** This estimate of a level alone, with a fixed trend added that leaves the first forecast as it is. It has no known deviance. */
    Estimate withDrift(double drift) {
        return new Estimate(
                variant,
                new Constants(constants.alpha(), 0, 0, 1),
                new State(start.period(), start.level() - drift, drift, start.indices(), start.noise()),
                Double.NaN,
                fitted + 1,
                known);
    }

    /** The state at the end of the history. Its variance allows for the errors that fitting has hidden. */
    State after(DemandHistory history, FitLog log) {
        Filter filter = new Filter(variant, constants, start);
        for (int period = history.firstPeriod(); period < history.endPeriod(); period++) {
            log.oneStep(period, Math.max(0, filter.forecast()));
            filter.observe(history.at(period));
        }
        return filter.state().withNoiseTimes((double) known / Math.max(1, known - fitted));
    }
}
