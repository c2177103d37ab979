package dev.almanac.domain.forecast.winters;

import dev.almanac.domain.forecast.ErrorVariance;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;

/** Takes one period at a time, in mutable fields, so that a search allocates nothing for each observation. */
final class WintersFilter {
    /** A season with a lower index hardly sells: dividing by it would turn one stray sale into a huge level. */
    static final double LOW_INDEX = 0.05;

    /**
     * An index made of two periods misses them by half the noise's variance, and later ones by one and a half times
     * it.
     */
    private static final double HINDSIGHT = 3;

    private final Constants constants;
    private final double[] indices;
    private int season;
    private double level;
    private double trend;
    private double noise;
    private int errors;
    private int foreseen;

    WintersFilter(Constants constants, WintersState state) {
        this.constants = constants;
        indices = state.indices().clone();
        level = state.level();
        trend = state.trend();
        noise = state.noise().value();
        errors = state.noise().count();
        foreseen = state.foreseen();
    }

    /** Takes the whole history, and gives the sum of its squared one-step errors. */
    double pass(DemandHistory history, FitLog log) {
        double squares = 0;
        for (int period = history.firstPeriod(); period < history.endPeriod(); period++) {
            log.oneStep(period, expectedLevel() * indices[season]);
            double error = observe(history.at(period));
            squares += error * error;
        }
        return squares;
    }

    /** Moves on by a period, and gives its one-step error: 0 if demand is unknown. */
    double observe(double demand) {
        double index = indices[season];
        double previousLevel = level;
        double error = 0;
        level = expectedLevel();
        if (DemandHistory.isKnown(demand)) {
            error = demand - level * index;
            if (index >= LOW_INDEX) {
                level += constants.alpha() * error / index;
                noise = ErrorVariance.next(noise, errors++, (foreseen > 0 ? HINDSIGHT : 1) * error * error / index);
            }
            indices[season] += constants.gamma() * (ratioToLevel(demand, index) - index);
        }
        trend += constants.beta() * (level - previousLevel - trend);
        season = (season + 1) % indices.length;
        foreseen = Math.max(0, foreseen - 1);
        return error;
    }

    WintersState state() {
        double[] coming = new double[indices.length];
        Arrays.setAll(coming, step -> indices[(season + step) % indices.length]);
        return new WintersState(level, trend, coming, new ErrorVariance(noise, errors), foreseen);
    }

    private double expectedLevel() {
        return Math.max(0, level + trend);
    }

    /** No season sells more than a whole cycle does, however low the level has sunk. */
    private double ratioToLevel(double demand, double index) {
        return demand == 0 && level <= 0 ? index : demand < level * indices.length ? demand / level : indices.length;
    }
}
