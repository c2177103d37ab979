package dev.almanac.adapters.files;

import static dev.almanac.adapters.files.Reading.gzip;
import static dev.almanac.adapters.files.Reading.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.application.table.ReadOption;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormsTest {
    private static final String CLEAN = "item,date,quantity\nKäse,2026-01-05,1\nKäse,2026-01-06,2\n";
    private static final String SERIES = "Käse 2026-01-05: 1 2";

    private final Reading reading = new Reading();

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void findsTheEncoding(String encoding, boolean marked) {
        assertThat(reading.series(((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding))))
                .containsExactly(SERIES);
        assertThat(reading.notes().contains("--encoding")).isEqualTo(encoding.equals("windows-1252"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252"})
    void waitsForTheFirstLetterThatIsNotAscii(String encoding) {
        String text = "item,date,quantity\n" + "A,2026-01-05,1\n".repeat(20_000) + "€ä,2026-01-06,2\n";

        assertThat(reading.series(text.getBytes(Charset.forName(encoding)))).contains("€ä 2026-01-06: 2");
    }

    @Test
    void takesAnotherEncodingByOption() {
        byte[] bytes = CLEAN.replace("Käse", "Сыр").getBytes(Charset.forName("windows-1251"));

        assertThat(reading.with(ReadOption.ENCODING, "cp1251").series(bytes)).containsExactly("Сыр 2026-01-05: 1 2");
    }

    @Test
    void aBrokenByteInUtf8IsABadRow() {
        byte[] bytes = utf8(CLEAN + "X#,2026-01-06,2\n");
        bytes[bytes.length - "#,2026-01-06,2\n".length()] = (byte) 0xE4;

        assertThat(reading.refusal(bytes)).contains("line 4", "not text in the file's encoding");
    }

    static Stream<String> sameTable() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\r\r\n"),
                CLEAN.strip(),
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                "sep=~\n" + CLEAN.replace(',', '~'),
                CLEAN.replace(",", " ,\u00A0"),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""),
                CLEAN.replaceAll("[^,\n]+", " \"$0\" "),
                CLEAN.replace("Käse", "=\"Käse\""),
                CLEAN.replaceFirst("ä", "a\u0308"),
                CLEAN.replace("\n", "\n\n,,\n"),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replaceAll("(?m)^", ",").replace(",date", ",,date").replace(",2026", ",,2026"),
                "Sales report\nStore:,Bonn,2026-01-07\n\n" + CLEAN,
                "\"Best\" sellers, by day\n" + CLEAN,
                CLEAN.replace(",1\n", ",1\n\uFEFFitem,date,quantity\n"),
                CLEAN + "Total,,3\n",
                CLEAN + ",,3\n",
                CLEAN + ",Summe:,3\n\n(2 rows affected)\n",
                CLEAN + "\u001A");
    }

    @ParameterizedTest
    @MethodSource
    void sameTable(String text) {
        assertThat(reading.series(text)).containsExactly(SERIES);
    }

    @Test
    void saysWhatItPassedOver() {
        reading.series("Sales\n" + CLEAN + "item,date,quantity\nTotal,,3\n");

        assertThat(reading.notes()).contains("file: passed over 1 title line, 1 repeated header, 1 total row.");
    }

    @Test
    void anItemMayBeCalledTotal() {
        assertThat(reading.series(CLEAN + "Total,2026-01-06,4\n")).containsExactly(SERIES, "Total 2026-01-06: 4");
    }

    @Test
    void countsLinesFromTheTopOfTheFile() {
        assertThat(reading.refusal("sep=,\r\nSales\r\n\r\n" + CLEAN + "\"two\nlines\",2026-01-06,1\nA,2026-01-06,x\n"))
                .startsWith("file, line 9, column \"quantity\": \"x\" is not a number.");
    }

    @Test
    void takesTheHeaderAndDelimiterThatTheUserNames() {
        reading.with(ReadOption.HEADER_ROW, "2").with(ReadOption.DELIMITER, ":");

        assertThat(reading.series("store:item:day\nwhat:when:many\nKäse:2026-01-05:1\nKäse:2026-01-06:2\n"))
                .containsExactly(SERIES);
    }

    @Test
    void refusesATableWithoutAHeader() {
        assertThat(reading.refusal("A,2026-01-05,1\nA,2026-01-06,2\nA,2026-01-07,2\n"))
                .contains("Put a header above it");
    }

    @Test
    void readsGzipOfSeveralMembers() throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(gzip(utf8(CLEAN)));
        members.write(gzip(utf8("Käse,2026-01-07,3\n")));

        assertThat(reading.series(members.toByteArray())).containsExactly(SERIES + " 3");
    }

    @Test
    void refusesGzipThatIsCutOff() {
        byte[] packed = gzip(utf8(CLEAN + "Käse,2026-01-07,3\n".repeat(5_000)));

        assertThat(reading.refusal(Arrays.copyOf(packed, packed.length - 4)))
                .startsWith("file: the gzip data is damaged or cut off.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|there is nothing in it",
                "item,date,quantity|there are no rows under the header",
                "<html><table>|this is HTML or XML",
                "[{\"item\": 1}]|this is JSON",
            })
    void saysWhatAFileIsInstead(String text, String message) {
        assertThat(reading.refusal(text)).contains(message);
    }

    @Test
    void refusesAQuoteThatIsNeverClosed() {
        assertThat(reading.with(ReadOption.SKIP_BAD_ROWS, "true").refusal(CLEAN + "\"A,2026-01-06,1\nB,2026-01-06,1\n"))
                .startsWith("file, line 4: a quote is out of place or never closed");
    }
}
