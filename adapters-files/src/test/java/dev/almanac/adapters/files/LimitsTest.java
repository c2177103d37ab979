package dev.almanac.adapters.files;

import static dev.almanac.adapters.files.Reading.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.domain.input.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    private static final String START = "item,date,quantity\nA,2026-01-05,1\n";

    private final Reading reading = new Reading();

    /** The stream never ends, so only a limit lets the test do so. */
    @ParameterizedTest
    @CsvSource({"'',x", "'',','", "start,x", "start,','", "quote,x"})
    void refusesAnEndlessLine(String before, char filler) {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return filler;
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                Arrays.fill(into, offset, offset + length, (byte) filler);
                return length;
            }
        };
        byte[] start = utf8(before.isEmpty() ? "" : before.equals("start") ? START : START + '"');

        assertThatThrownBy(() -> reading.table(new SequenceInputStream(new ByteArrayInputStream(start), endless))
                        .forEachRow(() -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("past the limit of 2,097,152 characters or 50,000 columns");
    }

    @Test
    void readsMoreColumnsThanASpreadsheetHas() {
        String items = IntStream.range(0, 17_000).mapToObj(item -> ",P" + item).collect(Collectors.joining());
        String ones = ",1".repeat(17_000);

        assertThat(reading.series("date" + items + "\n2026-01-05" + ones + "\n2026-01-06" + ones))
                .hasSize(17_000)
                .contains("P16999 2026-01-05: 1 1");
    }

    @Test
    void refusesGzipThatUnpacksToHundredsOfTimesItsSize() {
        assertThat(reading.refusal(Reading.gzip(utf8(START + (" ".repeat(9_999) + "\n").repeat(4_000)))))
                .contains("more than 200 times its size");
    }

    @Test
    void refusesSuchAWorkbookByItsDirectory() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write(new byte[40 << 20]);
        }

        assertThat(reading.refusal(bytes.toByteArray())).contains("more than 200 times its size");
    }

    @Test
    void refusesDatesOverMoreThanACentury() {
        assertThat(reading.refusal(START + "A,1925-01-05,1\n"))
                .contains("from 1925-01-05 to 2026-01-05, over more than 100 years");
    }
}
