package dev.almanac.benchmark;

import dev.almanac.adapters.files.FileFormats;
import dev.almanac.application.table.OutputFormat;
import dev.almanac.application.table.RowSink;
import dev.almanac.domain.series.SeriesKey;
import java.io.OutputStream;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What a row of forecasts costs as CSV: two keys, a date, a mean, three whole quantiles and the method. */
@State(Scope.Thread)
public class WritingKernels {
    private final RowSink table =
            new FileFormats().write(OutputFormat.CSV, OutputStream.nullOutputStream(), false, note -> {});
    private final SeriesKey key = SeriesKey.of(SyntheticDemand.itemOf(0), SyntheticDemand.locationOf(0));
    private final double[] means =
            new Random(1).doubles(1_000, -2, 6).map(Math::exp).toArray();
    private int next;

    @Benchmark
    public void writeRow() {
        next = (next + 1) % means.length;
        double mean = means[next];
        table.key(key)
                .date(SyntheticDemand.TODAY.plusDays(next % SyntheticStudy.HORIZON))
                .number(mean)
                .number(Math.floor(mean))
                .number(Math.ceil(1.2 * mean))
                .number(Math.ceil(1.5 * mean))
                .text("auto")
                .endRow();
    }
}
