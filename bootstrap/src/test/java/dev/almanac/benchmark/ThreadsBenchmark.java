package dev.almanac.benchmark;

import static dev.almanac.benchmark.Benchmarks.report;

import dev.almanac.application.forecasting.Outlook;
import dev.almanac.application.forecasting.Study;
import dev.almanac.domain.series.DemandPanel;
import java.util.Arrays;

/** Learning and fitting alone, without files, on one thread and on two. */
final class ThreadsBenchmark {

    private static final int TRIES = 3;

    private ThreadsBenchmark() {}

    static void run(int series) {
        DemandPanel panel = SyntheticStudy.panelOf(SyntheticDemand.daily(series, 2));
        secondsToFit(panel, 2); // For the compiler.
        double[] one = new double[TRIES];
        double[] two = new double[TRIES];
        for (int i = 0; i < TRIES; i++) {
            one[i] = secondsToFit(panel, 1);
            two[i] = secondsToFit(panel, 2);
        }
        report(
                "Fitting %,d series: %.1f s on one thread, %.1f s on two, %.2f times as fast",
                series, median(one), median(two), median(one) / median(two));
    }

    private static double secondsToFit(DemandPanel panel, int threads) {
        long start = System.nanoTime();
        Study study = SyntheticStudy.of(panel, threads);
        Outlook outlook = SyntheticStudy.outlookOf(study);
        study.workers().forEach(panel.series(), series -> outlook.forecast(series, SyntheticStudy.HORIZON));
        return (System.nanoTime() - start) / 1e9;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
