package dev.almanac.adapters.files.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.adapters.files.Reading;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files hold two synthetic rows, written by DuckDB 1.4.4 with each codec; the second row is null but for its item. */
class ParquetTest {
    @ParameterizedTest
    @ValueSource(strings = {"snappy", "gzip", "zstd", "lz4"})
    void readsEachTypeThatAnotherProgramWrites(String codec) throws IOException {
        List<List<String>> rows;
        try (InputStream file = getClass().getResourceAsStream(codec + ".parquet")) {
            rows = new Reading().cells(file.readAllBytes());
        }

        assertThat(rows)
                .map(row -> String.join("|", row))
                .containsExactly(
                        "item|store|day|local|instant|small|large|single|double|whole|flag",
                        "007|Köln|2026-01-05|2026-01-05T08:30|2026-01-04T23:30Z|1.234|12345678901.50|0.1|2.5|3|true",
                        "Käse||||||||||");
    }
}
