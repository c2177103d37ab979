package dev.almanac.application.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.history.DemandPulls;
import dev.almanac.application.history.DemandSource;
import dev.almanac.application.history.DemandUploads;
import dev.almanac.application.history.Receipt;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.inputs.InputListings;
import dev.almanac.application.inputs.InputUploads;
import dev.almanac.application.runs.Results;
import dev.almanac.application.runs.RunRequests;
import dev.almanac.application.runs.RunSummary;
import dev.almanac.application.runs.Runner;
import dev.almanac.application.runs.Tally;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Store;
import dev.almanac.application.store.memory.MemoryStore;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import dev.almanac.domain.calendar.EventCalendar;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecaster.MethodCatalog;
import dev.almanac.domain.replenishment.Amounts;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The use cases of a server around one data set in memory, with tables as lines of text. */
final class Service {
    static final String NAME = "food";
    static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);
    static final Workers WORKERS = new Workers(2);

    final Store store = new MemoryStore();
    final List<String> notes = new ArrayList<>();
    final List<DemandSource> sources = new ArrayList<>();
    Instant now = Instant.parse("2026-12-21T02:00:00Z");

    /** Every expression means 02:30 each day. */
    final Catalog catalog = new Catalog(
            store,
            MethodCatalog.STANDARD,
            (region, first, last) -> EventCalendar.NONE,
            (expression, after) ->
                    after.minusMinutes(150).toLocalDate().plusDays(1).atTime(2, 30),
            () -> now);

    final InputUploads tables = new InputUploads(catalog, 5000);
    final DemandUploads uploads = new DemandUploads(catalog, tables, 5000);
    final RunRequests requests = new RunRequests(catalog, run -> {}, 2);
    final Runner runner = anotherRunner();

    /** Settings are given as name=value. */
    Service(String... settings) {
        set(settings);
    }

    Runner anotherRunner() {
        return new Runner(catalog, new DemandPulls(uploads, sources), WORKERS, run -> {});
    }

    void set(String... settings) {
        catalog.put(NAME, new DatasetSettings(Settings.of(settings).given()));
    }

    Receipt demand(String rows) {
        return demand(rows, DemandUploads.Terms.REPLACING);
    }

    Receipt demand(String rows, DemandUploads.Terms terms) {
        return uploads.store(NAME, table("item,location,date,quantity\n" + rows), terms, notes::add);
    }

    void put(InputKind kind, String table) {
        tables.replace(NAME, kind, table(table), now, notes::add);
    }

    /** Asks for a run, and does it. */
    Run run() {
        long number = requests.request(NAME, "ana", null, false).number();
        runner.work(NAME, () -> false);
        return requests.get(NAME, number);
    }

    long counted(Tally.Sum sum, Run run) {
        assertThat(run.failure()).isNull();
        return RunSummary.of(store, run).orElseThrow().tally().count(sum);
    }

    Results results() {
        return Results.of(catalog, NAME, null);
    }

    List<String> storedDemand() {
        return lines(new InputListings(catalog).demand(NAME, Map.of()));
    }

    /** Rows of one series on the days from one number up to, but not including, another. Day 0 is {@link #MONDAY}. */
    static String days(String key, int from, int until, IntUnaryOperator quantity) {
        return IntStream.range(from, until)
                .mapToObj(day -> key + "," + MONDAY.plusDays(day) + "," + quantity.applyAsInt(day) + "\n")
                .collect(Collectors.joining());
    }

    static TextTable table(String text) {
        return new TextTable(text);
    }

    /** The rows, without the header. */
    static List<String> lines(Table table) {
        return rows(table).stream().map(row -> String.join(",", row.values())).toList();
    }

    static List<String> column(String name, Table table) {
        return rows(table).stream().map(row -> row.get(name)).toList();
    }

    static List<Map<String, String>> rows(Table table) {
        List<Map<String, String>> rows = new ArrayList<>();
        table.writeTo(new RowSink() {
            private List<String> columns;
            private Map<String, String> row = new LinkedHashMap<>();

            @Override
            public void header(List<String> names) {
                columns = names;
            }

            @Override
            public RowSink text(String value) {
                row.put(columns.get(row.size()), value);
                return this;
            }

            @Override
            public RowSink decimal(BigDecimal value) {
                return text(Amounts.plain(value));
            }

            @Override
            public RowSink date(LocalDate value) {
                return text(value.toString());
            }

            @Override
            public RowSink empty() {
                return text("");
            }

            @Override
            public void endRow() {
                assertThat(row).hasSameSizeAs(columns);
                rows.add(row);
                row = new LinkedHashMap<>();
            }

            @Override
            public void finish() {}
        });
        return rows;
    }

    /** As a source, its watermark is the number of its last line. */
    static final class TextTable implements DemandSource.Rows {
        private final List<String[]> lines;
        private int line;

        TextTable(String text) {
            lines = text.lines().map(row -> row.split(",", -1)).toList();
        }

        @Override
        public String name() {
            return "The body";
        }

        @Override
        public List<String> header() {
            return List.of(lines.get(0));
        }

        @Override
        public boolean next() {
            return ++line < lines.size();
        }

        @Override
        public CharSequence cell(int column) {
            return lines.get(line)[column];
        }

        @Override
        public String position() {
            return "line " + (line + 1);
        }

        @Override
        public Optional<String> watermark() {
            return Optional.of(Integer.toString(lines.size()));
        }

        @Override
        public void close() {}
    }
}
