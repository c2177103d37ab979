package dev.almanac.domain.spike;

import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells seasonal spikes from one-offs. A season has a spike if one came, to the same side, in several years and in its
 * most recent known one.
 *
 * <p>A period lies in several seasons at once: the week of Good Friday is also the week before Easter Monday, and the
 * week of some date. The season with the best record takes its spikes first, and no other may count them again.
 */
final class Classifier {
    /** Spikes this far apart are in different years, however far their event moves. */
    private static final int DAYS_BETWEEN_YEARS = 300;

    private final int firstPeriod;
    private final double[] heights;
    private final Synchroniser years;
    private final Map<Integer, Season> seasonByPeriod = new HashMap<>();
    private final Map<Season, Double> meanHeights = new LinkedHashMap<>();

    /** A season's claim to spikes: how often it had one, out of the times that it came round and demand was known. */
    private record Claim(Season season, int hits, int chances, int remoteness) {
        static final Comparator<Claim> BEST_FIRST = Comparator.comparingInt(Claim::lead)
                .thenComparingInt(Claim::hits)
                .reversed()
                .thenComparingInt(Claim::remoteness);

        int lead() {
            return hits - (chances - hits);
        }
    }

    /** The heights are those of {@link SpikeFinder#heights}. */
    Classifier(int firstPeriod, double[] heights, Synchroniser years, int weeksBefore, int weeksAfter) {
        this.firstPeriod = firstPeriod;
        this.heights = heights;
        this.years = years;
        for (Claim claim : claims(weeksBefore, weeksAfter)) {
            int[] spikes = repeatedSpikes(chancesOf(claim.season()));
            if (spikes.length > 0) {
                Arrays.stream(spikes).forEach(period -> seasonByPeriod.put(period, claim.season()));
                meanHeights.put(
                        claim.season(),
                        Arrays.stream(spikes).mapToDouble(this::heightIn).sum() / spikes.length);
            }
        }
    }

    /** The season of the spike in this period; null for a one-off. */
    @Nullable
    Season seasonOf(int period) {
        return seasonByPeriod.get(period);
    }

    SeasonalSpikes seasonalSpikes() {
        return new SeasonalSpikes(meanHeights);
    }

    /** A season is as remote as it was from its latest spike, which says most about the next. */
    private List<Claim> claims(int weeksBefore, int weeksAfter) {
        Map<Season, Claim> claims = new LinkedHashMap<>();
        for (int period = firstPeriod + heights.length - 1; period >= firstPeriod; period--) {
            if (Math.abs(heightIn(period)) > 0) {
                for (Synchroniser.Candidate candidate : years.candidatesFor(period, weeksBefore, weeksAfter)) {
                    claims.computeIfAbsent(candidate.season(), season -> {
                        int[] chances = chancesOf(season);
                        return new Claim(
                                season, repeatedSpikes(chances).length, chances.length, candidate.remoteness());
                    });
                }
            }
        }
        return claims.values().stream()
                .filter(claim -> claim.hits() > 0)
                .sorted(Claim.BEST_FIRST)
                .toList();
    }

    /** The season's periods in which a spike of its own would have shown. */
    private int[] chancesOf(Season season) {
        return Arrays.stream(years.periodsOf(season, firstPeriod, firstPeriod + heights.length))
                .filter(period -> DemandHistory.isKnown(heightIn(period)) && !seasonByPeriod.containsKey(period))
                .toArray();
    }

    /** Those of the periods with a spike like the latest one's, if there is one and they span years; else none. */
    private int[] repeatedSpikes(int[] periods) {
        double side = periods.length == 0 ? 0 : Math.signum(heightIn(periods[periods.length - 1]));
        int[] spikes = Arrays.stream(periods)
                .filter(period -> side * heightIn(period) > 0)
                .toArray();
        boolean severalYears = spikes.length > 1
                && Occurrences.days(
                                years.axis().firstDayOf(spikes[0]), years.axis().firstDayOf(spikes[spikes.length - 1]))
                        >= DAYS_BETWEEN_YEARS;
        return severalYears ? spikes : new int[0];
    }

    private double heightIn(int period) {
        return heights[period - firstPeriod];
    }
}
