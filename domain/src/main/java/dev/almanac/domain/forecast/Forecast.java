package dev.almanac.domain.forecast;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.distribution.DemandDistribution;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Demand in each of the coming periods and over any run of them. */
public final class Forecast {
    private final int firstPeriod;
    private final double[] unliftedMeans;
    private final double[] means;
    private final Spread spread;
    private final List<Lift> lifts;

    /**
     * Expected values below zero become zero.
     *
     * @throws ArithmeticException if one is not finite
     */
    public Forecast(int firstPeriod, double[] means, Spread spread) {
        this(firstPeriod, means, spread, List.of());
    }

    private Forecast(int firstPeriod, double[] unliftedMeans, Spread spread, List<Lift> lifts) {
        this.firstPeriod = firstPeriod;
        this.unliftedMeans = new double[unliftedMeans.length];
        this.spread = spread;
        this.lifts = List.copyOf(lifts);
        for (int step = 0; step < unliftedMeans.length; step++) {
            if (!Double.isFinite(unliftedMeans[step])) {
                throw new ArithmeticException("the forecast is " + unliftedMeans[step]);
            }
            this.unliftedMeans[step] = Math.max(0, unliftedMeans[step]);
        }
        this.means = lifts.isEmpty() ? this.unliftedMeans : this.unliftedMeans.clone();
        for (Lift lift : lifts) {
            means[lift.period() - firstPeriod] = Math.max(meanIn(lift.period()), lift.to());
        }
    }

    public int firstPeriod() {
        return firstPeriod;
    }

    /** The period after the last one. */
    public int endPeriod() {
        return firstPeriod + means.length;
    }

    public double meanIn(int period) {
        return means[period - firstPeriod];
    }

    public DemandDistribution in(int period) {
        return spread.around(meanIn(period), period - firstPeriod, new double[] {1});
    }

    /** Total demand from period {@code from} up to, but not including, period {@code until}. */
    public DemandDistribution totalOver(int from, int until) {
        double[] shares = new double[until - from];
        Arrays.fill(shares, 1);
        return total(from, shares);
    }

    /** Total demand from one day up to, but not including, another. Either may lie inside a period. */
    public DemandDistribution totalOver(TimeAxis axis, LocalDate from, LocalDate until) {
        int first = axis.periodOf(from);
        double[] shares = new double[axis.endPeriodBefore(until) - first];
        Arrays.setAll(shares, i -> axis.shareOf(first + i, from, until));
        return total(first, shares);
    }

    /** The same forecast for an item that only sells in whole multiples of {@code unit}. */
    public Forecast inMultiplesOf(double unit) {
        Spread inLots =
                (mean, step, shares) -> spread.around(mean, step, shares).inMultiplesOf(unit);
        return new Forecast(firstPeriod, unliftedMeans, inLots, lifts);
    }

    /**
     * The same forecast where its level is a guess. Counted demand is then no steadier than chance arrivals make it.
     *
     * @param doubt the standard deviation of the level, as a share of it
     */
    public Forecast guessed(double doubt) {
        Spread wider = (mean, step, shares) -> {
            DemandDistribution sure = spread.around(mean, step, shares);
            DemandDistribution guessed = DemandDistribution.of(
                    mean, Math.max(sure.variance(), mean * sure.unit()) + doubt * mean * doubt * mean);
            return sure.unit() == 0 ? guessed : guessed.inMultiplesOf(sure.unit());
        };
        return new Forecast(firstPeriod, unliftedMeans, wider, lifts);
    }

    /** The forecast of only a share of each period, from 0 to 1. A period with none has exactly no demand. */
    public Forecast inPart(IntToDoubleFunction shareOfPeriod) {
        double[] parts = IntStream.range(firstPeriod, endPeriod())
                .mapToDouble(shareOfPeriod)
                .toArray();
        double[] partMeans = new double[parts.length];
        Arrays.setAll(partMeans, step -> unliftedMeans[step] * parts[step]);
        Spread ofParts = (mean, firstStep, shares) -> {
            double[] both = new double[shares.length];
            Arrays.setAll(both, i -> shares[i] * parts[firstStep + i]);
            return mean == 0 ? DemandDistribution.of(0, 0) : spread.around(mean, firstStep, both);
        };
        List<Lift> partLifts = new ArrayList<>();
        for (Lift lift : lifts) {
            double part = parts[lift.period() - firstPeriod];
            if (lift.to() * part > lift.from() * part) {
                partLifts.add(new Lift(lift.rule(), lift.period(), lift.from() * part, lift.to() * part));
            }
        }
        return new Forecast(firstPeriod, partMeans, ofParts, partLifts);
    }

    /** The forecast with a planner's expected values by period. Quantiles move with the mean. */
    public Forecast withMeans(IntToDoubleFunction meanIn) {
        return new Forecast(
                firstPeriod,
                IntStream.range(firstPeriod, endPeriod()).mapToDouble(meanIn).toArray(),
                spread);
    }

    /** What safety rules did to this forecast. Where several lift one period, the highest gives its mean. */
    public List<Lift> lifts() {
        return lifts;
    }

    /** The method's own forecast under these lifts, in place of any earlier ones. Quantiles move with the mean. */
    public Forecast withLifts(List<Lift> lifts) {
        return new Forecast(firstPeriod, unliftedMeans, spread, lifts);
    }

    /** The method's own forecast, for a caller that adds its own margin of safety. */
    public Forecast withoutLifts() {
        return withLifts(List.of());
    }

    private DemandDistribution total(int from, double[] shares) {
        double mean = 0;
        for (int i = 0; i < shares.length; i++) {
            mean += shares[i] * meanIn(from + i);
        }
        return spread.around(mean, from - firstPeriod, shares);
    }
}
