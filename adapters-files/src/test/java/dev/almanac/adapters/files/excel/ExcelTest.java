package dev.almanac.adapters.files.excel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.adapters.files.Reading;
import dev.almanac.application.table.OutputFormat;
import dev.almanac.application.table.Question;
import dev.almanac.application.table.ReadOption;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workbooks are written out as ECMA-376 has them, so that no library's writer stands in for Excel. */
class ExcelTest {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String HEADER = row(text("item"), text("date"), text("quantity"));
    private static final String SALES =
            HEADER + row(text("A"), date(46027), number("1")) + row(text("A"), date(46028), number("2"));

    private final Reading reading = new Reading();

    @Test
    void readsDatesCodesAndTheSavedValuesOfFormulas() {
        String code = "<c s='2'><v>7</v></c>";
        String sheet = row(text("Sales by day"))
                + HEADER
                + row(
                        code,
                        date(46027),
                        "<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>",
                        text("a remark beside the table"))
                + row(code, "<c s='3'><f>B3+1.75</f><v>46028.75</v></c>", "<c s='4'><v>1.234</v></c>")
                + row(code, text("2026-01-07"), text("2,5"))
                + row(code, date(46030), "<c t='e'><f>NA()</f><v>#N/A</v></c>")
                + row(text("Total"), "<c/>", "<c><f>SUM(C3:C6)</f><v>4</v></c>");

        assertThat(reading.series(workbook("", "Sales", sheet))).containsExactly("007 2026-01-05: 0.3 1.234 2.5 ?");
    }

    @Test
    void countsFrom1904WhereTheWorkbookDoes() {
        assertThat(reading.series(workbook("<workbookPr date1904='1'/>", "Sales", SALES)))
                .containsExactly("A 2030-01-06: 1 2");
    }

    @Test
    void refusesFormulasThatWereNeverWorkedOut() {
        String unsaved = "<c><f>1+1</f><v></v></c>";

        assertThat(reading.refusal(workbook(
                        "",
                        "Sales",
                        HEADER + row(text("A"), date(46027), unsaved) + row(text("A"), date(46028), unsaved))))
                .contains("none has a saved value");
    }

    @Test
    void namesTheRowOfAnError() {
        assertThat(reading.refusal(workbook(
                        "",
                        "Sales",
                        SALES + "<row r='9'>" + text("A") + date(46029) + "<c t='e'><v>#DIV/0!</v></c></row>")))
                .startsWith("file, row 9, column \"quantity\": \"#DIV/0!\" is not a number.");
    }

    @Test
    void takesTheOnlySheetWithATable() {
        assertThat(reading.series(workbook("", "Read me", row(text("Our sales")), "Empty", "", "Sales", SALES)))
                .containsExactly("A 2026-01-05: 1 2");
        assertThat(reading.notes()).contains("read sheet \"Sales\", not \"Read me\"");
    }

    @Test
    void asksWhichOfSeveralTablesIsMeant() {
        byte[] book = workbook("", "North", SALES, "South", SALES.replace(">A<", ">B<"));

        assertThat(reading.inspect(book).question())
                .extracting(Question::option, Question::choices)
                .containsExactly("--sheet", List.of("North", "South"));
        assertThat(reading.with(ReadOption.SHEET, "south").series(book)).containsExactly("B 2026-01-05: 1 2");
        assertThat(reading.with(ReadOption.SHEET, "1").series(book)).containsExactly("A 2026-01-05: 1 2");
        assertThat(reading.with(ReadOption.SHEET, "Soth").refusal(book))
                .contains("there is no sheet \"Soth\". Did you mean South?");
    }

    @Test
    void saysWhatOtherOfficeFilesAre() {
        assertThat(reading.refusal(zip(Map.of("sales.csv", "item")))).contains("a zip archive, but no .xlsx workbook");
        assertThat(reading.refusal(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0}))
                .contains("old .xls format");
    }

    @Test
    void writesAFormulaLikeKeyAsAStringCell(@TempDir Path folder) throws IOException {
        byte[] book = Reading.written(OutputFormat.XLSX, sink -> {
            sink.header(List.of("item"));
            sink.text("=1+1").endRow();
        });
        try (FileSystem parts = FileSystems.newFileSystem(Files.write(folder.resolve("out.xlsx"), book))) {
            assertThat(Files.readString(parts.getPath("xl/worksheets/sheet1.xml")))
                    .contains("<c r=\"A2\" t=\"s\">")
                    .doesNotContain("<f>");
            assertThat(Files.readString(parts.getPath("xl/sharedStrings.xml"))).contains(">=1+1</t>");
        }
    }

    private static String row(String... cells) {
        return "<row>" + String.join("", cells) + "</row>";
    }

    private static String text(String value) {
        return "<c t='inlineStr'><is><t>" + value + "</t></is></c>";
    }

    private static String number(String value) {
        return "<c><v>" + value + "</v></c>";
    }

    private static String date(int serial) {
        return "<c s='1'><v>" + serial + "</v></c>";
    }

    /** The sheets are names and rows in turn. */
    private static byte[] workbook(String properties, String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder listed = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        for (int i = 1; i <= sheets.length / 2; i++) {
            listed.append("<sheet name='" + sheets[2 * i - 2] + "' sheetId='" + i + "' r:id='r" + i + "'/>");
            relations.append("<Relationship Id='r" + i + "' Target='worksheets/" + i + ".xml'/>");
            parts.put(
                    "xl/worksheets/" + i + ".xml",
                    "<worksheet xmlns='" + MAIN + "'><sheetData>" + sheets[2 * i - 1] + "</sheetData></worksheet>");
        }
        parts.put("[Content_Types].xml", """
                <Types><Override PartName='/xl/styles.xml'
                ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>""");
        parts.put("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/>
                <numFmt numFmtId='165' formatCode='[$-407]dd\\.mm\\.yyyy hh:mm'/>
                <numFmt numFmtId='166' formatCode='[Red]0.0 "days"'/></numFmts>
                <cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='166'/>
                </cellXfs></styleSheet>""");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns='" + MAIN + "' xmlns:r='" + RELATIONS + "'>" + properties + "<sheets>" + listed
                        + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        return zip(parts);
    }

    private static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(Reading.utf8(part.getValue()));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }
}
