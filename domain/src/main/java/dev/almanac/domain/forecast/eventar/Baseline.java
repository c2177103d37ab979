package dev.almanac.domain.forecast.eventar;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.ErrorVariance;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.spike.SpikeFinder;
import java.util.Arrays;

/** Demand without its spikes: the last year of it, and the autoregression that carries it on. It is immutable. */
final class Baseline {
    private final Autoregression autoregression;
    private final SpikeFinder finder;
    private final double[] recent;
    private final ErrorVariance errors;

    /** The forecast for the next week. */
    private final double next;

    private Baseline(Autoregression autoregression, SpikeFinder finder, double[] recent, ErrorVariance errors) {
        this.autoregression = autoregression;
        this.finder = finder;
        this.recent = recent;
        this.errors = errors;
        this.next = Math.max(0, autoregression.forecast(withoutSpikes(recent, finder), 1)[0]);
    }

    static Baseline startingAt(double level, Autoregression autoregression, SpikeFinder finder) {
        return new Baseline(autoregression, finder, new double[] {level}, ErrorVariance.NONE);
    }

    /** A week in a seasonal spike says as little about the baseline as an unknown one, so its forecast stands in. */
    Baseline after(double demand, double seasonalSpike) {
        boolean known = DemandHistory.isKnown(demand);
        double[] moved =
                Arrays.copyOfRange(recent, recent.length < Autoregression.WEEKS_READ ? 0 : 1, recent.length + 1);
        moved[moved.length - 1] = known && seasonalSpike == 0 ? demand : next;
        return new Baseline(
                autoregression, finder, moved, known ? errors.after(demand - nextWith(seasonalSpike)) : errors);
    }

    double nextWith(double seasonalSpike) {
        return Math.max(0, next + seasonalSpike);
    }

    double[] forecast(int horizon) {
        return autoregression.forecast(withoutSpikes(recent, finder), horizon);
    }

    Autoregression autoregression() {
        return autoregression;
    }

    /** Of one-step errors. It counts one-off spikes, since there will be more of them. */
    double variance() {
        return errors.orGuessFrom(next);
    }

    void save(StateWriter out) {
        out.whole(autoregression.differences()).numbers(autoregression.coefficients());
        finder.save(out);
        errors.save(out.numbers(recent));
    }

    static Baseline restore(StateReader saved, TimeAxis axis) {
        return new Baseline(
                new Autoregression(saved.whole(), saved.numbers()),
                SpikeFinder.restore(saved, axis),
                saved.numbers(),
                ErrorVariance.restore(saved));
    }

    /** Until demand has come back, a spike cannot be told from a new level, and stays in. */
    private static double[] withoutSpikes(double[] demand, SpikeFinder finder) {
        double[] heights = finder.heights(demand);
        int last = demand.length - 1;
        int unfinished = demand.length;
        while (unfinished > 0 && heights[unfinished - 1] * heights[last] > 0) {
            unfinished--;
        }
        double[] level = demand.clone();
        for (int week = 0; week < unfinished; week++) {
            level[week] -= heights[week];
        }
        return level;
    }
}
