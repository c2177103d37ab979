package dev.almanac.adapters.files;

import static dev.almanac.adapters.files.Reading.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.application.table.OutputFormat;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import dev.almanac.domain.replenishment.Amounts;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
    private static final List<String> KEYS =
            List.of("=1+1", "+49", "-", "@x", "'=1", "'a", "007", "a,\"b\"\nc", "_x0041_", "a\u0001b", "<é&😀>");

    private static final Table TABLE = sink -> {
        sink.header(List.of("item", "date", "forecast", "late"));
        for (String key : KEYS) {
            sink.text(key).date(LocalDate.of(2026, 1, 5)).number(-1.234567891);
            (key.equals("<é&😀>") ? sink.decimal(new BigDecimal("1200.50")) : sink.empty()).endRow();
        }
    };

    @ParameterizedTest
    @EnumSource(names = "JSON", mode = EnumSource.Mode.EXCLUDE)
    void whatIsWrittenIsReadBack(OutputFormat format) {
        List<List<String>> rows = new Reading().cells(written(format, TABLE));

        assertThat(rows.get(0)).containsExactly("item", "date", "forecast", "late");
        assertThat(rows.stream().skip(1).map(row -> row.get(0))).containsExactlyElementsOf(KEYS);
        assertThat(rows.get(1)).containsExactly("=1+1", "2026-01-05", "-1.23457", "");
        assertThat(rows.get(KEYS.size())).endsWith("1200.5");
    }

    @ParameterizedTest
    @EnumSource(names = "JSON", mode = EnumSource.Mode.EXCLUDE)
    void aTableWithoutRowsKeepsItsHeader(OutputFormat format) {
        assertThat(new Reading().cells(written(format, sink -> sink.header(List.of("item", "date")))))
                .containsExactly(List.of("item", "date"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void csvGuardsFormulasAndSaysSoUnlessTextMustBeExact(boolean exact) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<String> notes = new ArrayList<>();
        RowSink sink = new FileFormats().write(OutputFormat.CSV, bytes, exact, notes::add);
        TABLE.writeTo(sink);
        sink.finish();

        assertThat(bytes.toString(StandardCharsets.UTF_8))
                .contains((exact ? "\n" : "\n'") + "=1+1,2026-01-05,-1.23457,\n");
        assertThat(notes).hasSize(exact ? 0 : 1).allMatch(note -> note.contains("--exact-keys"));
    }

    @Test
    void jsonIsExact() {
        assertThat(new String(written(OutputFormat.JSON, TABLE), StandardCharsets.UTF_8))
                .startsWith("[\n{\"item\":\"=1+1\",\"date\":\"2026-01-05\",\"forecast\":-1.23457,\"late\":null},\n{")
                .contains("\"a,\\\"b\\\"\\nc\"")
                .endsWith("\"late\":1200.5}\n]\n");
    }

    @ParameterizedTest
    @CsvSource({"a.csv,CSV", "a.TSV,TSV", "a.json.gz,JSON", "a.xlsx,XLSX", "a.parquet,PARQUET", "/dev/null,CSV"})
    void theExtensionNamesTheFormat(String name, OutputFormat format) {
        assertThat(OutputFormat.ofFile(name)).isEqualTo(format);
    }

    @Test
    void theQuickFormOfANumberIsThatOfBigDecimal() {
        SplittableRandom random = new SplittableRandom(7);
        double[] numbers = DoubleStream.concat(
                        DoubleStream.of(
                                0, -0.0, 1, 0.1, 0.001, 99_999.95, 999_999.5, 0.9999995, 1.000005, 1e9, 1e15, 1e-13),
                        DoubleStream.generate(() -> random.nextBoolean()
                                        ? random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-6, 12))
                                        : random.nextInt(10_000_000) / Math.pow(10, random.nextInt(10)))
                                .limit(30_000))
                .toArray();

        String csv = new String(
                written(OutputFormat.CSV, sink -> DoubleStream.of(numbers)
                        .forEach(number -> sink.number(number).endRow())),
                StandardCharsets.UTF_8);

        assertThat(csv.lines().toList())
                .isEqualTo(DoubleStream.of(numbers)
                        .mapToObj(Amounts::of)
                        .map(Amounts::plain)
                        .toList());
    }
}
