package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;

/**
 * Follows a series' level at several speeds, and its slope at three. Each level is faded demand over faded factors, which
 * takes zeros, gaps and closed days as they come. It is mutable, for use inside a pass.
 */
final class Smoothers {

    static final int SPEEDS = 6;

    /** Half-lives in years: the last weeks' slope, the last seasons', and the long run's. */
    private static final double[] SLOPE_MEMORIES = {0.2, 0.7, 10};

    /** A slope needs about this share of a year to show, and is drawn to zero while it has less. */
    private static final double SLOPE_SPAN = 0.1;

    /** A gap ages what came before it, but slowly: nothing has come to replace it. */
    private static final double FADING_IN_GAP = 0.98;

    /** Strays are judged by about the last fifty errors, and only once there is a level to judge them by. */
    private static final double ERROR_FADING = 0.98;

    private static final int LEAST_TO_CLIP = 4;

    /** Periods with a factor under this are all but closed, and say nothing about how often an item sells. */
    private static final double OPEN_FACTOR = 0.2;

    /**
     * An item that has sold a few times will sell again, however long ago that was. So its levels hold one sale more than
     * it had, until it has had about this many.
     */
    private static final double FEW_SALES = 10;

    private static final int SLOPE_SUMS = 5;

    private final Pace pace;
    private final double periodsPerYear;
    private final double[] fadings = new double[SPEEDS];
    private final double[] slopeFadings = new double[SLOPE_MEMORIES.length];

    private final double leastDispersion;
    private final double[] sold;
    private final double[] exposed;
    private final double[] aged;

    /** For each slope, faded sums of weight, weight × age, weight × age², demand and demand × age. */
    private final double[] lines;

    private double squaredErrors;
    private double expectedSum;
    private double salesSum;
    private int sales;
    private int open;
    private int known;
    private int straysInRow;

    /** @param leastDispersion of demand around a level that looks both ways in time; forecasts can only err more */
    Smoothers(TimeAxis axis, double leastDispersion) {
        this(
                axis,
                leastDispersion,
                new double[SPEEDS],
                new double[SPEEDS],
                new double[SPEEDS],
                new double[SLOPE_SUMS * SLOPE_MEMORIES.length]);
    }

    private Smoothers(
            TimeAxis axis, double leastDispersion, double[] sold, double[] exposed, double[] aged, double[] lines) {
        this.pace = Pace.of(axis);
        this.periodsPerYear = Pace.periodsPerYear(axis);
        this.leastDispersion = leastDispersion;
        this.sold = sold;
        this.exposed = exposed;
        this.aged = aged;
        this.lines = lines;
        Arrays.setAll(
                fadings,
                speed -> Pace.fading(pace.fastestHalfLife
                        * Math.pow(pace.slowestHalfLife / pace.fastestHalfLife, speed / (SPEEDS - 1.0))));
        Arrays.setAll(slopeFadings, slope -> Pace.fading(SLOPE_MEMORIES[slope] * periodsPerYear));
    }

    /** Learns from a period, whose demand may be unknown. Returns the demand as it was taken, with a stray cut back. */
    double observe(double demand, double factor) {
        boolean teaches = DemandHistory.isKnown(demand) && factor > 0;
        double taken = !teaches ? 0 : known < LEAST_TO_CLIP ? demand : clip(demand, factor);
        double weight = teaches ? Fit.weightInLevel(factor) : 0;
        for (int speed = 0; speed < SPEEDS; speed++) {
            double fading = teaches ? fadings[speed] : Math.max(fadings[speed], FADING_IN_GAP);
            aged[speed] = fading * (aged[speed] + exposed[speed]);
            sold[speed] = fading * sold[speed] + weight * taken;
            exposed[speed] = fading * exposed[speed] + weight * factor;
        }
        for (int slope = 0, at = 0; slope < slopeFadings.length; slope++, at += SLOPE_SUMS) {
            double fading = slopeFadings[slope];
            lines[at + 2] = fading * (lines[at + 2] + 2 * lines[at + 1] + lines[at]);
            lines[at + 1] = fading * (lines[at + 1] + lines[at]);
            lines[at] = fading * lines[at] + weight * factor;
            lines[at + 4] = fading * (lines[at + 4] + lines[at + 3]);
            lines[at + 3] = fading * lines[at + 3] + weight * taken;
        }
        known += teaches ? 1 : 0;
        if (teaches && factor > OPEN_FACTOR) {
            open++;
            sales += taken > 0 ? 1 : 0;
            salesSum += taken / factor;
        }
        return taken;
    }

    /** Each stray in a row widens the limits, so a true change of level soon gets through. */
    private double clip(double demand, double factor) {
        double usual = plainLevel(SPEEDS - 1);
        double expected = factor * (plainLevel(1) + plainLevel(2)) / 2;
        double growth = usual > 0 ? 1 + expected / usual : 1;
        double dispersion = Math.max(leastDispersion, expectedSum > 0 ? squaredErrors / expectedSum : 0);
        double taken = Strays.clip(demand, expected, dispersion * growth * (1 + straysInRow) * (1 + straysInRow));
        straysInRow = taken == demand ? 0 : straysInRow + 1;
        // A series that has never varied has no scale to call anything a stray by, but for the size of the change.
        double error = straysInRow > 1 ? demand - expected : taken - expected;
        squaredErrors = ERROR_FADING * squaredErrors + error * error / growth;
        expectedSum = ERROR_FADING * expectedSum + expected;
        return taken;
    }

    /** How many periods it has learnt from. */
    int known() {
        return known;
    }

    int sales() {
        return sales;
    }

    /** The dispersion that comes of selling only now and then: the size of a sale, times the share of periods without one. */
    double lumpiness() {
        return sales == 0 ? 0 : (1 - (double) sales / open) * salesSum / sales;
    }

    /** The size of a sale, times how far the series still counts as one that has sold rarely and only a few times. */
    double rareSale() {
        return sales == 0 ? 0 : rarity() * salesSum / sales;
    }

    /** Where the level stands now, by each smoother. */
    Projections projections() {
        double[] levels = new double[SPEEDS];
        double[] ages = new double[SPEEDS];
        double rarity = rarity();
        double rareSale = rareSale();
        for (int speed = 0; speed < SPEEDS; speed++) {
            // An ordinary period has a weight of a half.
            double periods = 2 * exposed[speed] + rarity;
            levels[speed] = periods > 0 ? (2 * sold[speed] + rareSale) / periods : 0;
            ages[speed] = exposed[speed] > 0 ? aged[speed] / exposed[speed] : 0;
        }
        return new Projections(levels, ages, slope(0), slope(1), slope(2));
    }

    private double rarity() {
        return sales == 0 ? 0 : (1 - (double) sales / open) / (1 + sales * (double) sales / (FEW_SALES * FEW_SALES));
    }

    private double plainLevel(int speed) {
        return exposed[speed] > 0 ? sold[speed] / exposed[speed] : 0;
    }

    private double slope(int slope) {
        int at = SLOPE_SUMS * slope;
        if (!(lines[at] > 0)) {
            return 0;
        }
        double meanAge = lines[at + 1] / lines[at];
        double span = SLOPE_SPAN * periodsPerYear;
        return (lines[at + 3] * meanAge - lines[at + 4])
                / (lines[at + 2] - lines[at + 1] * meanAge + lines[at] * span * span);
    }

    Smoothers copy(TimeAxis axis) {
        Smoothers copy =
                new Smoothers(axis, leastDispersion, sold.clone(), exposed.clone(), aged.clone(), lines.clone());
        copy.setTallies(tallies());
        return copy;
    }

    void save(StateWriter out) {
        out.number(leastDispersion)
                .numbers(sold)
                .numbers(exposed)
                .numbers(aged)
                .numbers(lines)
                .numbers(tallies());
    }

    static Smoothers restore(StateReader saved, TimeAxis axis) {
        Smoothers restored =
                new Smoothers(axis, saved.number(), saved.numbers(), saved.numbers(), saved.numbers(), saved.numbers());
        restored.setTallies(saved.numbers());
        return restored;
    }

    private double[] tallies() {
        return new double[] {squaredErrors, expectedSum, salesSum, sales, open, known, straysInRow};
    }

    private void setTallies(double[] tallies) {
        squaredErrors = tallies[0];
        expectedSum = tallies[1];
        salesSum = tallies[2];
        sales = (int) tallies[3];
        open = (int) tallies[4];
        known = (int) tallies[5];
        straysInRow = (int) tallies[6];
    }
}
