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
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** A series' published forecast. */
public final class StoredForecast {
    /** What the column {@code method} says of a period that a planner has set. */
    private static final String OVERRIDE = "override";

    private final String method;
    private final int firstPeriod;
    private final List<Period> periods;

    private record Period(boolean overridden, double mean, List<Double> quantiles) {}

    public StoredForecast(byte[] bytes) {
        Unpacker in = new Unpacker(bytes);
        method = in.text();
        firstPeriod = (int) in.whole();
        periods = in.list(() -> new Period(in.flag(), in.number(), in.list(in::number)));
    }

    static Block pack(
            SeriesKey key,
            String method,
            Forecast forecast,
            IntPredicate overridden,
            int horizon,
            double[] probabilities) {
        Packer out = new Packer().text(method).whole(forecast.firstPeriod()).count(horizon);
        for (int period = forecast.firstPeriod(); period < forecast.firstPeriod() + horizon; period++) {
            DemandDistribution demand = forecast.in(period);
            out.flag(overridden.test(period)).number(forecast.meanIn(period)).count(probabilities.length);

            for (double probability : probabilities) {
                out.number(demand.quantile(probability));
            }
        }
        return out.toBlock(key);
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
        return periods.stream().mapToDouble(Period::mean).sum();
    }

    int firstPeriod() {
        return firstPeriod;
    }

    int endPeriod() {
        return firstPeriod + periods.size();
    }

    double meanIn(int period) {
        return periods.get(period - firstPeriod).mean();
    }

    void writeTo(RowSink table, SeriesKey key, TimeAxis axis, Listing.Window window) {
        for (int step = 0; step < periods.size(); step++) {
            if (window.takesNext()) {
                Period period = periods.get(step);
                table.key(key).date(axis.dateOf(firstPeriod + step)).number(period.mean());
                period.quantiles().forEach(table::number);
                table.text(period.overridden() ? OVERRIDE : method).endRow();
            }
        }
    }
}
