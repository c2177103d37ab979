package dev.almanac.adapters.files.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.application.table.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A quote in the header hands a whole text to FastCSV, so the same text without it must come out the same. */
class PlainLinesTest {
    private static final List<String> PIECES =
            List.of(",", ",", ",", "\n", "\r\n", "\r", " ", "\t", "7", "A17", "é", "\u00A0", "'=1", "'", "!", "\0");

    @Property(tries = 40, seed = "1")
    void areReadAsTheParserReadsThem(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder rows = new StringBuilder("A,1\n".repeat(2_000));
        while (rows.length() < 100_000) {
            rows.append(
                    switch (random.nextInt(60_000)) {
                        case 0 -> "\n\"two\nlines\",\"\"\"\"\n";
                        case 1 -> "x".repeat(40_000);
                        default -> PIECES.get(random.nextInt(PIECES.size()));
                    });
        }

        assertThat(read("item,quantity\n" + rows))
                .hasSizeGreaterThan(2_000)
                .isEqualTo(read("\"item\",quantity\n" + rows));
    }

    @Test
    void countTowardsTheLineOfALaterFault() {
        assertThatThrownBy(() -> read("item,quantity\r\n" + "A,1\r\n\r\n".repeat(10_000) + "\"B,2\r\n"))
                .hasMessageContaining("line 20002: a quote is out of place");
    }

    private static List<String> read(String text) throws IOException {
        InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        List<String> read = new ArrayList<>();
        try (CsvRows rows = new CsvRows("sales.csv", bytes, false, ReadOptions.DEFAULTS)) {
            rows.forEachRow(() -> read.add(
                    rows.position() + " " + String.join("|", rows.cells().toList())));
        }
        return read;
    }
}
