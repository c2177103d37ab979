package dev.almanac.adapters.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.almanac.application.demand.DemandImport;
import dev.almanac.application.demand.DemandOptions;
import dev.almanac.application.demand.Inspection;
import dev.almanac.application.table.Column;
import dev.almanac.application.table.Header;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.OutputFormat;
import dev.almanac.application.table.ReadOption;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.replenishment.Amounts;
import dev.almanac.domain.series.DemandPanel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Reads tables as a user's command would, and keeps what was said about them. */
public final class Reading {
    private final Map<ReadOption, List<String>> given = new EnumMap<>(ReadOption.class);
    private final List<String> notes = new ArrayList<>();
    private DemandOptions layout = DemandOptions.DEFAULTS;

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return packed.toByteArray();
    }

    public static byte[] written(OutputFormat format, Table table) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        RowSink sink = new FileFormats().write(format, bytes, false, unheard -> {});
        table.writeTo(sink);
        sink.finish();
        return bytes.toByteArray();
    }

    /** Each series as "A / X 2026-01-05: 1 ? 2.5", from its first sale on; the question mark is unknown. */
    public static List<String> lines(DemandPanel panel) {
        return panel.series().stream()
                .map(series -> series.key() + " "
                        + panel.axis().dateOf(series.history().firstPeriod()) + ":"
                        + DoubleStream.of(series.history().toArray())
                                .mapToObj(value ->
                                        Double.isNaN(value) ? " ?" : " " + Amounts.plain(Amounts.exactly(value)))
                                .collect(Collectors.joining()))
                .toList();
    }

    public Reading with(ReadOption option, String... values) {
        given.put(option, List.of(values));
        return this;
    }

    public Reading with(DemandOptions options) {
        layout = options;
        return this;
    }

    public Reading columns(String date, String quantity, String... keys) {
        return with(new DemandOptions(date, quantity, List.of(keys), null, Workdays.EVERY_DAY, null, false));
    }

    public Reading by(Grain period) {
        return with(new DemandOptions(null, null, List.of(), period, Workdays.EVERY_DAY, null, false));
    }

    public InputTable table(InputStream bytes) {
        return new FileFormats().read("file", bytes, ReadOptions.parse(given), notes::add);
    }

    public InputTable table(byte[] bytes) {
        return table(new ByteArrayInputStream(bytes));
    }

    public InputTable table(String text) {
        return table(utf8(text));
    }

    public DemandPanel panel(byte[] bytes) {
        try (InputTable table = table(bytes)) {
            return DemandImport.read(table, layout, notes::add);
        }
    }

    public DemandPanel panel(String text) {
        return panel(utf8(text));
    }

    public List<String> series(byte[] bytes) {
        return lines(panel(bytes));
    }

    public List<String> series(String text) {
        return series(utf8(text));
    }

    public Inspection inspect(byte[] bytes) {
        try (InputTable table = table(bytes)) {
            return Inspection.of(table, layout);
        }
    }

    public Inspection inspect(String text) {
        return inspect(utf8(text));
    }

    /** The header and every row. */
    public List<List<String>> cells(byte[] bytes) {
        try (InputTable table = table(bytes)) {
            List<List<String>> rows = new ArrayList<>(List.of(table.header()));
            table.forEachRow(() -> rows.add(IntStream.range(0, table.header().size())
                    .mapToObj(column -> table.cell(column).toString())
                    .toList()));
            return rows;
        }
    }

    /** What a reader makes of each cell of a column called "value". */
    public <T> List<T> column(char delimiter, Function<Column, T> reader, String... cells) {
        String text = Stream.of(cells)
                .map(cell -> "A" + delimiter + '"' + cell + "\"\n")
                .collect(Collectors.joining());
        try (InputTable table = table("item" + delimiter + "value\n" + text)) {
            Column column = new Header(table).require("value", "");
            List<T> values = new ArrayList<>();
            table.forEachRow(() -> values.add(reader.apply(column)));
            return values;
        }
    }

    /** The message of a refusal, which there must be. */
    public String refusal(byte[] bytes) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> panel(bytes));
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.getMessage();
    }

    public String refusal(String text) {
        return refusal(utf8(text));
    }

    public String notes() {
        return String.join("\n", notes);
    }
}
