package dev.almanac.domain.spike;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import java.util.LinkedHashMap;
import java.util.Map;

/** The spikes that are expected every year, each with the mean of its past heights. It holds no history. */
public final class SeasonalSpikes {
    private final Map<Season, Double> meanHeights;

    SeasonalSpikes(Map<Season, Double> meanHeights) {
        this.meanHeights = new LinkedHashMap<>(meanHeights);
    }

    /**
     * What to add to the level in each period from {@code from} up to, but not including, {@code until}. Where seasons
     * meet, the greater spike stands for both: shoppers do not stock up twice.
     */
    public double[] heights(int from, int until, DemandCalendar calendar) {
        double[] heights = new double[until - from];
        if (meanHeights.isEmpty()) {
            return heights;
        }
        Synchroniser years = new Synchroniser(calendar);
        meanHeights.forEach((season, height) -> {
            for (int period : years.periodsOf(season, from, until)) {
                if (Math.abs(height) > Math.abs(heights[period - from])) {
                    heights[period - from] = height;
                }
            }
        });
        return heights;
    }

    /** Heights under names such as "Easter -1", or "14 February" for the period that holds that date. */
    public Map<String, Double> byName() {
        Map<String, Double> byName = new LinkedHashMap<>();
        meanHeights.forEach((season, height) -> byName.put(season.toString(), height));
        return byName;
    }

    public void save(StateWriter out) {
        out.map(meanHeights, (season, height) -> season.save(out).number(height));
    }

    public static SeasonalSpikes restore(StateReader saved) {
        return new SeasonalSpikes(saved.map(() -> Season.restore(saved), saved::number));
    }
}
