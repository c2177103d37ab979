package dev.almanac.adapters.files.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.application.archive.Archives;
import dev.almanac.application.store.Store;
import dev.almanac.application.store.memory.MemoryStore;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class JsonArchiveTest {
    /** Every kind of entry, as format 1 has it. This text must be read for ever. */
    private static final String FORMAT_1 = """
            {"format":"almanac-archive","version":1}
            {"dataset":{"name":"food","settings":{"period":"day"},"createdAt":"2026-12-21T02:00:00Z","nextRunAt":"2026-12-22T02:00:00Z"}}
            {"blocks":{"shelf":{"dataset":"food","kind":"demand","number":159},"items":[{"key":{"values":["007","Köln"]},"bytes":"AQEABQ=="}]}}
            {"run":{"dataset":"food","number":1,"status":"FAILED","requestedBy":"ana","requestedAt":"2026-12-21T02:00:00Z","asOf":"2026-12-21","refit":true,\
            "startedAt":"2026-12-21T02:00:01Z","finishedAt":"2026-12-21T02:00:02Z","series":2,"seriesDone":1,"failure":"No."}}
            {"proposals":[{"dataset":"food","run":1,"id":"1-1-1","version":2,"status":"APPROVED","supplier":"Mill","proposed":16,"quantity":0.30,"unitCost":1.5,\
            "dueDate":"2026-12-24","decidedBy":"ana","decidedAt":"2026-12-21T08:00:00Z","workings":{"key":{"values":["007","Köln"]},"bytes":"AQA="}}]}
            {"alerts":[{"dataset":"food","run":1,"key":{"values":["","Köln"]},"kind":"stale-demand","date":"2026-12-19","cost":0.5,"message":"Late."}]}
            {"orders":[{"dataset":"food","number":1,"proposalId":"1-1-1","key":{"values":["007","Köln"]},"supplier":"Mill","quantity":0.30,"unitCost":1.5,\
            "dueDate":"2026-12-24","approvedBy":"ana","approvedAt":"2026-12-21T08:00:00Z","acknowledgement":2,"countedUntil":9223372036854775807}]}
            {"decisions":[{"dataset":"food","number":1,"madeAt":"2026-12-21T08:00:00Z","madeBy":"ana","action":"override","key":{"values":["007","Köln"]},\
            "subject":"1","quantity":3,"fromDate":"2026-12-24","toDate":"2026-12-25","reason":"Fair"}]}
            {"end":true}
            """;

    private final Store store = new MemoryStore();
    private final Archives archives = new Archives(store, new JsonArchive());

    @Test
    void whatIsImportedIsExportedAsItWas() throws IOException {
        restore(gzipped(FORMAT_1));
        ByteArrayOutputStream exported = new ByteArrayOutputStream();

        assertThat(archives.export(exported)).containsExactly("food");
        assertThat(new GZIPInputStream(new ByteArrayInputStream(exported.toByteArray())).readAllBytes())
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(FORMAT_1);
        assertThatThrownBy(() -> restore(exported.toByteArray())).hasMessageContaining("already has the data set food");
    }

    @Test
    void aNewerFormatIsRefusedByName() {
        assertThatThrownBy(() -> restore(gzipped(FORMAT_1.replace("\"version\":1", "\"version\":2"))))
                .hasMessageContaining("archive of format 2");
    }

    @Test
    void nothingOfADamagedArchiveIsImported() throws IOException {
        byte[] whole = gzipped(FORMAT_1);
        byte[] wrongSum = whole.clone();
        wrongSum[whole.length - 6] ^= 1;

        for (byte[] damaged : List.of(
                new byte[0],
                Arrays.copyOf(whole, whole.length - 20),
                wrongSum,
                gzipped(FORMAT_1.replace("{\"end\":true}", "")),
                gzipped("item,date"))) {
            assertThatThrownBy(() -> restore(damaged)).hasMessageContaining("not a whole archive");
            assertThat(store.datasets().all()).isEmpty();
        }
    }

    private void restore(byte[] archive) {
        archives.restore("backup", new ByteArrayInputStream(archive));
    }

    private static byte[] gzipped(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
