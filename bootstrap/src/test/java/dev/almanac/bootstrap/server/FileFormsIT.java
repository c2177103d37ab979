package dev.almanac.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.adapters.files.FileFormats;
import dev.almanac.application.table.OutputFormat;
import dev.almanac.application.table.RowSink;
import io.restassured.response.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Uploads and the inbox go through the same reader as the command line. */
class FileFormsIT {
    private static final String STORED = "Artikel,Filiale,date,quantity\nKäse,Köln,2026-02-01,1200.5\n";
    private static final byte[] GERMAN =
            "Absatz\r\nArtikel;Filiale;Datum;Menge;Preis\r\nKäse;Köln;01/02/2026;1.200,5;0,90\r\n"
                    .getBytes(Charset.forName("windows-1252"));

    @Test
    void anUploadIsAskedAboutAndSettledByAParameter() {
        Client erp = SharedServer.admin("forms").create("{\"period\": \"day\"}");

        Client.assertProblem(send(erp, "POST", "/demand", GERMAN), 400, "Give dateOrder dmy or dateOrder mdy.");
        assertThat(send(erp, "POST", "/demand?dateOrder=dmy", GERMAN).<List<String>>path("notes"))
                .anyMatch(note -> note.contains("\"Menge\" as quantity (decimal comma); \"Preis\" not used"));
        assertThat(erp.list("/demand")).isEqualTo(STORED);

        // A number of JSON has a point, whatever text has; and the keys go by other names here.
        erp.json("POST", "/demand?decimal=comma&skipBadRows=true", """
                [{"store": "Köln", "sku": "Käse", "ds": "2026-02-02", "y": 1.234},
                 {"store": "Köln", "sku": "Käse", "ds": "2026-02-03", "y": "1.234"},
                 {"store": "Köln", "sku": "Käse", "ds": "never", "y": 1}]""".replace("ö", "\\u00f6")
                        .replace("ä", "\\u00e4"))
                .then()
                .statusCode(200);
        assertThat(erp.column("quantity", "/demand")).containsExactly("1200.5", "1.234", "1234");

        send(erp, "PUT", "/stock", stockWorkbook()).then().statusCode(200);
        assertThat(erp.column("on_hand", "/stock")).containsExactly("4");
    }

    @Test
    void theInboxReadsByTheDataSetsSettings() throws IOException {
        Client erp = SharedServer.admin("forms-inbox")
                .create("{\"period\": \"day\", \"reading\": {\"dateOrder\": \"dmy\"}}");
        Path folder = Files.createDirectories(SharedServer.FOLDER.resolve("inbox/forms-inbox"));

        Path file = Files.move(Files.write(folder.resolve("demand.part"), GERMAN), folder.resolve("demand.txt"));
        ServerProcess.await("the file to be taken", () -> !Files.exists(file));

        assertThat(erp.list("/demand")).isEqualTo(STORED);
    }

    private static Response send(Client erp, String method, String path, byte[] file) {
        return erp.request().contentType("application/octet-stream").body(file).request(method, path);
    }

    private static byte[] stockWorkbook() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        RowSink sheet = new FileFormats().write(OutputFormat.XLSX, bytes, false, unheard -> {});
        sheet.header(List.of("Store", "SKU", "Bestand", "Lead time"));
        sheet.text("Köln").text("Käse").number(4).number(3).endRow();
        sheet.finish();
        return bytes.toByteArray();
    }
}
