package dev.almanac.application.history;

import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.demand.SalesLines;
import dev.almanac.application.demand.Timeline;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Blocks;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Store;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.Series;
import dev.almanac.domain.series.SeriesKey;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Makes series of the stored rows, up to where one layout ends. Rows that arrive later for later dates are not seen. */
public final class StoredDemand {
    private static final int LEFT_OUT = -1;

    private final Blocks blocks;
    private final Shelves shelves;
    private final Layout layout;
    private final Timeline timeline;
    private final Map<SeriesKey, Integer> unknownFrom = new HashMap<>();
    private final int firstRow;
    private final int[] periodOfRow;

    /** Whether some period has several rows, which must be summed as the command line does. */
    private final boolean sumsRows;

    /** {@code behind} is as {@link #locationsBehind} gave it for this layout. */
    public StoredDemand(
            Store store, String dataset, Layout layout, DatasetSettings settings, Map<SeriesKey, LocalDate> behind) {
        this.blocks = store.blocks();
        this.shelves = new Shelves(dataset);
        this.layout = layout;
        this.timeline = layout.timeline(settings);
        TimeAxis rows = layout.rowAxis();
        firstRow = rows.periodOf(layout.firstDate());
        periodOfRow = IntStream.rangeClosed(firstRow, rows.periodOf(layout.lastDate()))
                .mapToObj(rows::dateOf)
                .mapToInt(date -> timeline.isUsed(date) ? timeline.periodOf(date) - timeline.firstPeriod() : LEFT_OUT)
                .toArray();
        sumsRows =
                Arrays.stream(periodOfRow).filter(period -> period != LEFT_OUT).count()
                        > Arrays.stream(periodOfRow)
                                .filter(period -> period != LEFT_OUT)
                                .distinct()
                                .count();
        Map<LocalDate, Integer> ends = new HashMap<>();
        behind.forEach((location, last) ->
                unknownFrom.put(location, ends.computeIfAbsent(last, unused -> layout.cutBefore(last.plusDays(1))
                        .timeline(settings)
                        .endPeriod())));
    }

    /** By location, the last date of those that have not sent the layout's last one. */
    public static Map<SeriesKey, LocalDate> locationsBehind(Store store, String dataset, Layout layout) {
        Map<SeriesKey, LocalDate> behind = new TreeMap<>();
        store.blocks()
                .inChunks(
                        new Shelves(dataset).locations(),
                        Selection.ALL,
                        chunk -> chunk.forEach(location -> {
                            LocalDate last = new Unpacker(location.bytes()).date();
                            if (last.isBefore(layout.lastDate())) {
                                behind.put(location.key(), last);
                            }
                        }));
        return behind;
    }

    /** A panel of these series, which may be none. */
    public DemandPanel panel(List<Series> series) {
        if (timeline.firstPeriod() == timeline.endPeriod()) {
            throw new BadInputException(
                    "The demand does not yet cover one whole " + timeline.axis().grain() + ".", "Send more of it.");
        }
        return new DemandPanel(
                layout.keyColumns(), timeline.axis(), timeline.firstPeriod(), timeline.nextDay(), series);
    }

    /** The selected series that the layout knows of. */
    public List<StoredSeries> series(Selection selection) {
        return blocks.list(shelves.series(), selection).stream()
                .map(StoredSeries::of)
                .filter(series -> series.createdAt() <= layout.revision())
                .toList();
    }

    /** The period from which a series' location has sent nothing yet; the end of the history if it has sent all. */
    public int knownUntil(SeriesKey key) {
        return unknownFrom.getOrDefault(layout.locationOf(key), timeline.endPeriod());
    }

    /**
     * Fetches the rows of these series from a period on, and gives the means to sum each into periods, on any thread.
     * Periods before that one, and series without rows, have no demand.
     */
    public Function<SeriesKey, double[]> fetch(Collection<SeriesKey> keys, int fromPeriod) {
        int from = Math.max(fromPeriod, timeline.firstPeriod()) - timeline.firstPeriod();
        int firstWanted = IntStream.range(0, periodOfRow.length)
                .filter(row -> periodOfRow[row] >= from)
                .findFirst()
                .orElse(periodOfRow.length);
        Map<Integer, Map<SeriesKey, byte[]>> pages = new TreeMap<>();
        for (int page = DemandPage.numberOf(firstRow + firstWanted);
                page <= DemandPage.numberOf(firstRow + periodOfRow.length - 1);
                page++) {
            pages.put(page, blocks.byKey(shelves.demand(page), keys));
        }
        return key -> totals(key, pages, from);
    }

    /** The whole histories. */
    public List<Series> read(List<SeriesKey> keys, Workers workers) {
        Function<SeriesKey, double[]> demand = fetch(keys, timeline.firstPeriod());
        List<Series> series = new ArrayList<>();
        workers.inOrder(
                keys, key -> new Series(key, DemandHistory.of(timeline.firstPeriod(), demand.apply(key))), series::add);
        return series;
    }

    private double[] totals(SeriesKey key, Map<Integer, Map<SeriesKey, byte[]>> pages, int from) {
        double[] totals = sumsRows ? summed(key, pages, from) : copied(key, pages, from);

        int sent = knownUntil(key) - timeline.firstPeriod();
        for (int period = from; period < totals.length; period++) {
            // Where returns outweigh sales, what was sold cannot be told.
            totals[period] = period >= sent || totals[period] < 0 ? DemandHistory.UNKNOWN : totals[period];
        }
        return totals;
    }

    private double[] summed(SeriesKey key, Map<Integer, Map<SeriesKey, byte[]>> pages, int from) {
        SalesLines lines = new SalesLines();
        forEachRow(key, pages, from, lines::add);
        return lines.totals(timeline.endPeriod() - timeline.firstPeriod(), row -> periodOfRow[row]);
    }

    private double[] copied(SeriesKey key, Map<Integer, Map<SeriesKey, byte[]>> pages, int from) {
        double[] totals = new double[timeline.endPeriod() - timeline.firstPeriod()];
        forEachRow(key, pages, from, (row, quantity) -> totals[periodOfRow[row]] = quantity);
        return totals;
    }

    /** Those of the layout from a period on, counted from its first row. */
    private void forEachRow(
            SeriesKey key, Map<Integer, Map<SeriesKey, byte[]>> pages, int from, DemandPage.Reader reader) {
        pages.forEach((number, page) -> {
            byte[] bytes = page.get(key);
            int start = number * DemandPage.ROWS - firstRow;
            if (bytes != null) {
                DemandPage.read(bytes, (place, quantity) -> {
                    int row = start + place;
                    if (row >= 0 && row < periodOfRow.length && periodOfRow[row] >= from) {
                        reader.row(row, quantity);
                    }
                });
            }
        });
    }
}
