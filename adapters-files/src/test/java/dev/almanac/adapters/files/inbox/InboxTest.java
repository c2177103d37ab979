package dev.almanac.adapters.files.inbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.almanac.adapters.files.FileFormats;
import dev.almanac.adapters.files.holidays.JollydayHolidays;
import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.dataset.Layout;
import dev.almanac.application.history.DemandUploads;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.inputs.InputUploads;
import dev.almanac.application.inputs.InputVersion;
import dev.almanac.application.store.Store;
import dev.almanac.application.store.memory.MemoryStore;
import dev.almanac.domain.forecaster.MethodCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InboxTest {
    private static final String DEMAND = "item,date,quantity\nA,2026-01-05,3\n";

    @TempDir
    Path root;

    private Instant now = Instant.parse("2026-12-21T02:00:00Z");
    private final Store store = new MemoryStore();
    private final Catalog catalog = new Catalog(
            store, MethodCatalog.STANDARD, new JollydayHolidays(), (expression, after) -> after.plusDays(1), () -> now);
    private final List<String> warnings = new ArrayList<>();
    private Path folder;
    private Inbox inbox;

    @BeforeEach
    void open() throws IOException {
        catalog.put("food", new DatasetSettings(Map.of("period", "day")));
        folder = Files.createDirectories(root.resolve("inbox/food"));
        InputUploads tables = new InputUploads(catalog, 10);
        inbox = new Inbox(
                folder.getParent(),
                Duration.ofSeconds(30),
                new DemandUploads(catalog, tables, 10),
                tables,
                new FileFormats());
    }

    @Test
    void aFileIsTakenOnceItHasStoodStill() throws IOException {
        Path file = Files.writeString(folder.resolve("demand-monday.csv"), DEMAND);
        pollAfter(0);
        Files.writeString(file, "B,2026-01-05,4\n", StandardOpenOption.APPEND);
        pollAfter(30);
        pollAfter(29);
        assertThat(Layout.find(store, "food")).isEmpty();

        pollAfter(1);
        assertThat(Layout.require(store, "food").series()).isEqualTo(2);
        assertThat(file).doesNotExist();
        assertThat(folder.resolve("done/20261221-020100-000-demand-monday.csv")).exists();
    }

    @Test
    void demandGoesFirstWhateverCameFirst() throws IOException {
        Files.setLastModifiedTime(
                Files.writeString(folder.resolve("Stock.csv"), "item,on_hand,lead_time_days\nA,1,2\n"),
                FileTime.fromMillis(0));
        Files.writeString(folder.resolve("demand.csv"), DEMAND);
        pollAfter(0);
        pollAfter(30);

        assertThat(InputVersion.current(store, "food"))
                .extracting(InputVersion::kind, InputVersion::rows)
                .containsExactly(tuple(InputKind.STOCK, 1L));
    }

    @Test
    void aFileThatCannotBeUsedIsRejectedWithTheReason() throws IOException {
        Files.writeString(folder.resolve("demand.csv"), DEMAND + "A,2026-01-06,many\n");
        Files.writeString(folder.resolve("sales.csv"), DEMAND);
        Files.writeString(Files.createDirectory(folder.resolveSibling("fod")).resolve("demand.csv"), DEMAND);
        pollAfter(0);
        pollAfter(30);

        assertThat(folder.resolve("rejected/20261221-020030-000-demand.csv.txt"))
                .content()
                .contains("line 3", "\"many\"");
        assertThat(folder.resolve("rejected/20261221-020030-000-sales.csv.txt"))
                .content()
                .contains("Start it with one of");
        assertThat(folder.resolveSibling("fod/rejected/20261221-020030-000-demand.csv.txt"))
                .content()
                .contains("no data set \"fod\"");
        assertThat(Layout.find(store, "food")).isEmpty();
    }

    @Test
    void unfinishedFilesAndLinksAreLeftAlone() throws IOException {
        Path unfinished = Files.writeString(folder.resolve("demand.csv.part"), DEMAND);
        Path link = Files.createSymbolicLink(
                folder.resolve("demand.csv"), Files.writeString(root.resolve("private.csv"), DEMAND));
        pollAfter(0);
        pollAfter(30);

        assertThat(folder.toFile().listFiles()).containsExactlyInAnyOrder(unfinished.toFile(), link.toFile());
    }

    @Test
    void nothingIsStoredFromAFolderThatItCouldNotLeaveAndOtherDataSetsGoOn() throws IOException {
        catalog.put("toys", new DatasetSettings(Map.of("period", "day")));
        Files.writeString(Files.createDirectory(folder.resolveSibling("toys")).resolve("demand.csv"), DEMAND);
        Files.writeString(folder.resolve("demand.csv"), DEMAND);
        // Permissions would not stop root, who may run the tests.
        Files.createSymbolicLink(folder.resolve("done"), Files.createFile(root.resolve("no-folder")));
        pollAfter(0);
        pollAfter(30);

        assertThat(Layout.find(store, "food")).isEmpty();
        assertThat(Layout.find(store, "toys")).isPresent();
        assertThat(warnings).singleElement().asString().contains("food must wait", "Let the server read and write");
    }

    @Test
    void aFileThatCouldNotBeMovedIsNotStoredAgainOverLaterData() throws IOException {
        Path file = Files.writeString(folder.resolve("demand.csv"), DEMAND);
        Files.createDirectories(folder.resolve("done/20261221-020030-000-demand.csv"));
        pollAfter(0);
        pollAfter(30);
        assertThat(Layout.find(store, "food")).isPresent();
        assertThat(file).exists();

        store.delete("food");
        catalog.put("food", new DatasetSettings(Map.of("period", "day")));
        pollAfter(1);

        assertThat(Layout.find(store, "food")).isEmpty();
        assertThat(folder.resolve("done/20261221-020031-000-demand.csv")).exists();
    }

    private void pollAfter(int seconds) {
        now = now.plusSeconds(seconds);
        inbox.poll(warnings::add);
    }
}
