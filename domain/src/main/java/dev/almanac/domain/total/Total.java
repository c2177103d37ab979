package dev.almanac.domain.total;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.distribution.DemandDistribution;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The demand of a group of series in each coming period. Its mean is the sum of the parts' means. With σ a part's
 * standard deviation and ρ their mean {@link Correlation}, its variance is
 *
 * <pre>(1 − ρ) · Σ σ² + ρ · (Σ σ)²</pre>
 *
 * It keeps only sums, whatever the number of parts. Add them in key order, and even the rounding is always the same.
 */
public final class Total {
    private final Correlation correlation;
    private final Period[] periods;

    public Total(TimeAxis axis, int horizon) {
        correlation = new Correlation(RecentErrors.countOn(axis));
        periods = new Period[horizon];
        Arrays.setAll(periods, step -> new Period());
    }

    /** Adds a series by its demand in each coming period. All parts' histories must end with the same period. */
    public void add(List<DemandDistribution> part, RecentErrors errors) {
        correlation.add(errors);
        for (int step = 0; step < periods.length; step++) {
            periods[step].add(part.get(step));
        }
    }

    /** The group's demand in a period; the first one forecast is step 0. */
    public DemandDistribution in(int step) {
        return periods[step].total(correlation.mean());
    }

    private static final class Period {
        private double mean;
        private double variances;
        private double deviations;
        private boolean whole = true;
        private @Nullable DemandDistribution onlyPart;

        void add(DemandDistribution part) {
            if (part.mean() > 0) {
                double variance = part.variance();
                onlyPart = mean == 0 ? part : null;
                mean += part.mean();
                variances += variance;
                deviations += Math.sqrt(variance);
                whole &= part.unit() > 0 && part.unit() == Math.rint(part.unit());
            }
        }

        DemandDistribution total(double correlation) {
            if (onlyPart != null) {
                return onlyPart;
            }
            DemandDistribution total =
                    DemandDistribution.of(mean, (1 - correlation) * variances + correlation * deviations * deviations);
            return whole ? total.inMultiplesOf(1) : total;
        }
    }
}
