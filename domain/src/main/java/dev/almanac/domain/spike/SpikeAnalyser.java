package dev.almanac.domain.spike;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.series.DemandHistory;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds and classifies the spikes of any history on any axis. One that is too short to judge has none.
 *
 * <pre>List&lt;Spike&gt; spikes = SpikeAnalyser.STANDARD.analyse(history, calendar).spikes();</pre>
 *
 * @param sigmas how many standard deviations from their mean second differences must lie
 * @param weeksBefore every event's window starts at least this long before it
 * @param weeksAfter and ends at least this long after it
 */
public record SpikeAnalyser(double sigmas, int weeksBefore, int weeksAfter) {
    /** The published limit. Shoppers stock up for a week or two before a holiday, and stay away for one after it. */
    public static final SpikeAnalyser STANDARD = new SpikeAnalyser(2, 2, 1);

    public SpikeAnalyser {
        if (!(sigmas > 0) || weeksBefore < 0 || weeksAfter < 0) {
            throw new IllegalArgumentException("The limit must be positive, and a window must include its event");
        }
    }

    public SpikeAnalysis analyse(DemandHistory history, DemandCalendar calendar) {
        SpikeFinder finder = SpikeFinder.of(history, calendar.axis(), sigmas);
        double[] heights = finder.heights(history.toArray());
        Synchroniser years = new Synchroniser(calendar);
        Classifier classifier = new Classifier(history.firstPeriod(), heights, years, weeksBefore, weeksAfter);
        List<Spike> spikes = new ArrayList<>();
        for (int period = history.firstPeriod(); period < history.endPeriod(); period++) {
            double height = heights[period - history.firstPeriod()];
            if (Math.abs(height) > 0) {
                Season season = classifier.seasonOf(period);
                spikes.add(new Spike(
                        period,
                        history.at(period),
                        Math.max(0, history.at(period) - height),
                        season == null ? Spike.Kind.ONE_OFF : Spike.Kind.SEASONAL,
                        season instanceof Season.OfEvent ofEvent ? ofEvent.event() : years.eventIn(period)));
            }
        }
        return new SpikeAnalysis(spikes, classifier.seasonalSpikes(), finder);
    }
}
