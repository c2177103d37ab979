package dev.almanac.application.runs;

import dev.almanac.application.dataset.Listing;
import dev.almanac.application.forecasting.Quantiles;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Block;
import dev.almanac.application.table.RowSink;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.series.SeriesKey;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A series' published forecast. */
public final class StoredForecast {
    /** What the column {@code method} says of a period that a planner has set. */
    private static final String OVERRIDE = "override";

    private final String method;
    private final int firstPeriod;
    private final int quantileCount;
    private final BitSet overridden;

    /** For each period its mean, and then its quantiles. */
    private final double[] numbers;

    public StoredForecast(byte[] bytes) {
        Unpacker in = new Unpacker(bytes);
        method = in.text();
        firstPeriod = (int) in.whole();
        int horizon = in.size();
        quantileCount = in.size();
        numbers = new double[horizon * (1 + quantileCount)];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.number();
        }
        overridden = BitSet.valueOf(in.bytes());
    }

    static Block pack(
            SeriesKey key,
            String method,
            Forecast forecast,
            IntPredicate overridden,
            int horizon,
            double[] probabilities) {
        Packer out = new Packer()
                .text(method)
                .whole(forecast.firstPeriod())
                .count(horizon)
                .count(probabilities.length);
        BitSet steps = new BitSet();
        for (int period = forecast.firstPeriod(); period < forecast.firstPeriod() + horizon; period++) {
            DemandDistribution demand = forecast.in(period);
            steps.set(period - forecast.firstPeriod(), overridden.test(period));
            out.number(forecast.meanIn(period));

            for (double probability : probabilities) {
                out.number(demand.quantile(probability));
            }
        }
        return out.bytes(steps.toByteArray()).toBlock(key);
    }

    /** Those of the command line, after the key columns. */
    static List<String> columns(Quantiles quantiles) {
        return Stream.of(Stream.of("date", "forecast"), quantiles.columns(), Stream.of("method"))
                .flatMap(Function.identity())
                .toList();
    }

    /** The one that really ran. */
    public String method() {
        return method;
    }

    /** The demand expected over the whole horizon. */
    public double total() {
        return IntStream.range(firstPeriod, endPeriod())
                .mapToDouble(this::meanIn)
                .sum();
    }

    int firstPeriod() {
        return firstPeriod;
    }

    int endPeriod() {
        return firstPeriod + numbers.length / (1 + quantileCount);
    }

    double meanIn(int period) {
        return numbers[(period - firstPeriod) * (1 + quantileCount)];
    }

    void writeTo(RowSink table, SeriesKey key, TimeAxis axis, Listing.Window window) {
        for (int step = 0; step < endPeriod() - firstPeriod; step++) {
            if (window.takesNext()) {
                table.key(key).date(axis.dateOf(firstPeriod + step));
                Arrays.stream(numbers, step * (1 + quantileCount), (step + 1) * (1 + quantileCount))
                        .forEach(table::number);
                table.text(overridden.get(step) ? OVERRIDE : method).endRow();
            }
        }
    }
}
