package dev.almanac.benchmark;

import dev.almanac.domain.distribution.DemandDistribution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What the three usual quantiles of a period cost, for demand with half as much variance again as a Poisson count. */
@State(Scope.Thread)
public class QuantileKernels {
    @Param({"0.5", "10", "200"})
    public double mean;

    @Benchmark
    public double ofCounts() {
        return quantilesOf(DemandDistribution.of(mean, 1.5 * mean).inMultiplesOf(1));
    }

    @Benchmark
    public double ofAmounts() {
        return quantilesOf(DemandDistribution.of(mean, 1.5 * mean));
    }

    private static double quantilesOf(DemandDistribution demand) {
        return demand.quantile(0.5) + demand.quantile(0.8) + demand.quantile(0.95);
    }
}
