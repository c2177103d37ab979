package dev.almanac.domain.spike;

import dev.almanac.domain.series.DemandHistory;
import java.util.List;

/**
 * The spikes of one history.
 *
 * @param spikes in date order
 * @param seasonal those to expect again
 * @param finder the limits by which they were found, to judge later demand by
 */
public record SpikeAnalysis(List<Spike> spikes, SeasonalSpikes seasonal, SpikeFinder finder) {
    public SpikeAnalysis {
        spikes = List.copyOf(spikes);
    }

    /** The values of the history that was analysed, with each spike replaced by the level around it. */
    public double[] removeFrom(DemandHistory history) {
        double[] demand = history.toArray();
        spikes.forEach(spike -> demand[spike.period() - history.firstPeriod()] = spike.level());
        return demand;
    }
}
