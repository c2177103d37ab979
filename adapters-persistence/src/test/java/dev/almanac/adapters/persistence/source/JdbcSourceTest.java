package dev.almanac.adapters.persistence.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.application.history.DemandSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JdbcSourceTest {
    private final String url = "jdbc:h2:mem:" + UUID.randomUUID();
    private Connection erp;

    @BeforeEach
    void fill() throws SQLException {
        erp = DriverManager.getConnection(url, "erp", "hush");
        erp.createStatement().execute("""
                create table sales (sku varchar, sold date, units numeric(9, 3), id int, changed timestamp, zoned timestamp with time zone);
                insert into sales values ('007', '2026-01-06', 1.25, 10, '2026-01-07 01:00:00', '2026-01-07 01:00:00+02'),
                    ('7', '2026-01-05', null, 9, '2026-01-06 23:00:00', '2026-01-06 22:00:00+02')""");
    }

    @AfterEach
    void close() throws SQLException {
        erp.close();
    }

    @ParameterizedTest
    @CsvSource({
        "sold, 1900-01-01, 2026-01-06",
        "id, 0, 10",
        "changed, 1900-01-01, 2026-01-07T01:00",
        "zoned, 1900-01-01, 2026-01-07T01:00+02:00"
    })
    void rowsComeFromTheWatermarkOn(String column, String start, String watermark) {
        JdbcSource source = source(
                "select sku item, sold date, units quantity, %s watermark from sales where %s >= ?"
                        .formatted(column, column),
                start);

        assertThat(read(source, null))
                .containsExactly("item,date,quantity", "007,2026-01-06,1.250", "7,2026-01-05,", watermark);
        assertThat(read(source, watermark)).containsExactly("item,date,quantity", "007,2026-01-06,1.250", watermark);
    }

    @Test
    void aFailureNamesTheSourceButNoSecret() {
        assertThatThrownBy(() -> read(source("select * from hush where ? > 0", "0"), null))
                .hasMessageStartingWith("The source erp failed")
                .hasMessageNotContaining("hush");
        assertThatThrownBy(() -> read(source("select sku from sales where id > ?", "0"), null))
                .hasMessageContaining("no column named date or watermark");
        assertThatThrownBy(() -> source("select 1", "0")).hasMessageContaining("a query with a ?");
    }

    private JdbcSource source(String query, String start) {
        return new JdbcSource(
                "erp",
                Map.of("url", url, "user", "erp", "password", "hush", "query", query, "start", start),
                getClass().getClassLoader());
    }

    /** The header, the rows and the watermark. */
    private static List<String> read(JdbcSource source, String watermark) {
        try (DemandSource.Rows rows = source.open(watermark)) {
            List<String> lines = new ArrayList<>(List.of(String.join(",", rows.header())));
            rows.forEachRow(() -> lines.add(IntStream.range(0, rows.header().size())
                    .mapToObj(rows::cell)
                    .collect(Collectors.joining(","))));
            rows.watermark().ifPresent(lines::add);
            return lines;
        }
    }
}
