package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.TimeAxis;
import java.util.List;

/** The ways in which a level may go on from one origin. A forecast is a weighted mean of them. */
final class Projections {

    static final List<String> NAMES = List.of(
            "fastest",
            "faster",
            "fast",
            "slow",
            "slower",
            "slowest",
            "drift",
            "smooth drift",
            "trend",
            "recent trend",
            "decline");

    static final int COUNT = NAMES.size();

    /** A trend is damped to half in this many years; the long run's drift is not damped. */
    private static final double TREND_HALF_LIFE_YEARS = 4;

    /** No slope takes more than half of a level away. Whether an item is dying, its zeros will show. */
    private static final double LEAST_SHARE = 0.5;

    private final double[] levels;
    private final double[] ages;
    private final double recentTrend;
    private final double trend;
    private final double drift;

    /** @param ages how many periods ago each level stood where it says, were demand to follow a line */
    Projections(double[] levels, double[] ages, double recentTrend, double trend, double drift) {
        this.levels = levels;
        this.ages = ages;
        this.recentTrend = recentTrend;
        this.trend = trend;
        this.drift = drift;
    }

    /** φ + φ² + … + φ^lead: how many periods' worth of a damped trend a lead gets. */
    static double damped(double lead, TimeAxis axis) {
        double phi = Pace.fading(TREND_HALF_LIFE_YEARS * Pace.periodsPerYear(axis));
        return phi * (1 - Math.pow(phi, lead)) / (1 - phi);
    }

    /** Fills in each projection at a lead, in the order of {@link #NAMES}. */
    void at(double lead, double dampedLead, double[] projections) {
        System.arraycopy(levels, 0, projections, 0, Smoothers.SPEEDS);
        for (int projection = Smoothers.SPEEDS; projection < COUNT; projection++) {
            projections[projection] = sloped(projection, lead, dampedLead);
        }
    }

    /** Their weighted sum at a lead. */
    double weighted(double[] weights, double lead, double dampedLead) {
        double plain = 0;
        for (int speed = 0; speed < Smoothers.SPEEDS; speed++) {
            plain += weights[speed] * levels[speed];
        }
        double sloped = 0;
        for (int projection = Smoothers.SPEEDS; projection < COUNT; projection++) {
            // Most weights are 0.
            sloped += weights[projection] == 0 ? 0 : weights[projection] * sloped(projection, lead, dampedLead);
        }
        return plain + sloped;
    }

    double slowest() {
        return levels[Smoothers.SPEEDS - 1];
    }

    private double sloped(int projection, double lead, double dampedLead) {
        return switch (projection - Smoothers.SPEEDS) {
            case 0 -> along(0, drift, lead);
            case 1 -> along(2, drift, lead);
            case 2 -> along(0, trend, dampedLead);
            case 3 -> along(0, recentTrend, dampedLead);
            default -> LEAST_SHARE * levels[Smoothers.SPEEDS / 2];
        };
    }

    private double along(int speed, double slope, double lead) {
        double level = levels[speed] + slope * (ages[speed] + lead);
        return level > LEAST_SHARE * levels[speed] ? level : LEAST_SHARE * levels[speed];
    }
}
