package dev.almanac.application.runs;

import dev.almanac.application.dataset.Listing;
import dev.almanac.application.inputs.StoredInputs;
import dev.almanac.application.store.Block;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Adds up published forecasts by key columns and groupings. It holds a sum for each group and period, and no more. */
final class Totals {
    private static final List<String> COLUMNS = List.of("date", "forecast", "series");

    private final StoredInputs inputs;
    private final List<String> columns;
    private final SortedMap<SeriesKey, Group> groups = new TreeMap<>();

    private static final class Group {
        private final NavigableMap<Integer, Double> means = new TreeMap<>();
        private long series;
    }

    Totals(StoredInputs inputs, List<String> columns) {
        this.inputs = inputs;
        this.columns = columns.stream().map(inputs::columnNamed).distinct().toList();
    }

    void add(List<Block> forecasts) {
        List<String> keyColumns = inputs.snapshot().layout().keyColumns();
        Function<SeriesKey, Map<String, String>> groupings = inputs.groupingsOf(
                keyColumns.containsAll(columns)
                        ? List.of()
                        : forecasts.stream().map(Block::key).toList());
        for (Block block : forecasts) {
            Group group = groups.computeIfAbsent(
                    new SeriesKey(columns.stream()
                            .map(column -> keyColumns.contains(column)
                                    ? block.key().values().get(keyColumns.indexOf(column))
                                    : groupings.apply(block.key()).getOrDefault(column, ""))
                            .toList()),
                    unused -> new Group());
            StoredForecast forecast = new StoredForecast(block.bytes());
            IntStream.range(forecast.firstPeriod(), forecast.endPeriod())
                    .forEach(period -> group.means.merge(period, forecast.meanIn(period), Double::sum));
            group.series++;
        }
    }

    Listing listing() {
        TimeAxis axis = inputs.snapshot().axis();
        return Listing.scanning(
                Table.columns(columns, COLUMNS),
                (Consumer<Consumer<RowSink>> taker) -> groups.forEach(
                        (key, group) -> group.means.forEach((period, mean) -> taker.accept(row -> row.key(key)
                                .date(axis.dateOf(period))
                                .number(mean)
                                .decimal(BigDecimal.valueOf(group.series))
                                .endRow()))),
                Consumer::accept);
    }
}
