package dev.almanac.application.forecasting;

import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.Series;
import dev.almanac.domain.series.SeriesKey;
import dev.almanac.domain.total.RecentErrors;
import dev.almanac.domain.total.Total;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Use case: forecast every series, and add up those that have the same values in some columns.
 *
 * @param columns key columns or groupings, or only {@link #GRAND_TOTAL}
 */
public record Summing(Forecasting forecasting, List<String> columns) {
    /** Stands for no column at all, unless one has this name. */
    public static final String GRAND_TOTAL = "total";

    public Summing {
        columns = columns.stream().map(String::strip).toList();
    }

    private record Part(
            SeriesKey key,
            String method,
            @Nullable String objection,
            List<DemandDistribution> periods,
            RecentErrors errors) {}

    private record Group(Total total, SortedSet<String> methods) {}

    /** A row for each group and period: the columns, date, forecast, quantiles, and the methods of its parts. */
    public Table of(Study study) {
        DemandPanel panel = study.panel();
        List<String> names = namesIn(study);
        int horizon = Horizons.orDefault(forecasting.horizon(), panel.axis());
        Fallbacks.requireAnyTaken(forecasting.forecaster(), panel.series(), study.calendar(horizon));
        List<String> header = Table.columns(
                names,
                Stream.of(Stream.of("date", "forecast"), forecasting.quantiles().columns(), Stream.of("method"))
                        .flatMap(Function.identity())
                        .toList());
        return table -> {
            table.header(header);
            sum(study, names, horizon).forEach((key, group) -> write(key, group, panel, horizon, table));
            table.finish();
        };
    }

    /** The columns as the input spells them. */
    private List<String> namesIn(Study study) {
        Set<String> known = new LinkedHashSet<>(study.panel().keyColumns());
        study.attributes().byPattern().values().stream()
                .flatMap(List::stream)
                .flatMap(attributes -> attributes.groupings().keySet().stream())
                .distinct()
                .sorted()
                .forEach(known::add);
        if (columns.size() == 1
                && columns.get(0).equalsIgnoreCase(GRAND_TOTAL)
                && known.stream().noneMatch(GRAND_TOTAL::equalsIgnoreCase)) {
            return List.of();
        }
        return columns.stream()
                .map(column -> known.stream()
                        .filter(column::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                BadInputException.quote(column) + " is not a key column or grouping to sum by.",
                                (known.isEmpty()
                                                ? ""
                                                : BadInputException.printable(Spelling.chooseFrom(column, known)) + " ")
                                        + "For one grand total, give --sum-by " + GRAND_TOTAL + " alone.")))
                .distinct()
                .toList();
    }

    private SortedMap<SeriesKey, Group> sum(Study study, List<String> names, int horizon) {
        TimeAxis axis = study.panel().axis();
        Outlook outlook = study.outlook(forecasting.forecaster(), horizon);
        Fallbacks fallbacks = new Fallbacks(forecasting.forecaster());
        SortedMap<SeriesKey, Group> groups = new TreeMap<>();
        study.workers().inOrder(study.panel().series(), series -> partOf(series, outlook, axis, horizon), part -> {
            Map<String, String> values = study.groupsOf(part.key());
            Group group = groups.computeIfAbsent(
                    new SeriesKey(names.stream()
                            .map(name -> values.getOrDefault(name, ""))
                            .toList()),
                    unused -> new Group(new Total(axis, horizon), new TreeSet<>()));
            group.total().add(part.periods(), part.errors());
            group.methods().add(part.method());
            fallbacks.count(part.key(), part.objection());
        });
        fallbacks.report(study.notes());
        return groups;
    }

    private static Part partOf(Series series, Outlook outlook, TimeAxis axis, int horizon) {
        RecentErrors errors = new RecentErrors(series.history(), axis);
        SeriesForecast result = outlook.forecast(outlook.subjectOf(series), horizon, errors);
        Forecast forecast = result.forecast();
        return new Part(
                series.key(),
                result.model().method(),
                result.objection(),
                IntStream.range(forecast.firstPeriod(), forecast.endPeriod())
                        .mapToObj(forecast::in)
                        .toList(),
                errors);
    }

    private void write(SeriesKey key, Group group, DemandPanel panel, int horizon, RowSink table) {
        double[] probabilities = forecasting.quantiles().toArray();
        for (int step = 0; step < horizon; step++) {
            DemandDistribution demand = group.total().in(step);
            table.key(key).date(panel.axis().dateOf(panel.endPeriod() + step)).number(demand.mean());
            Arrays.stream(probabilities).map(demand::quantile).forEach(table::number);
            table.text(String.join(" ", group.methods())).endRow();
        }
    }
}
