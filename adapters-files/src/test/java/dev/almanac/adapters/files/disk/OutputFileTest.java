package dev.almanac.adapters.files.disk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.domain.input.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void theEarlierFileStaysUntilTheCommit() throws IOException {
        Path path = Files.writeString(folder.resolve("orders.csv"), "old");
        try (OutputFile file = OutputFile.create(path)) {
            file.bytes().write("new".getBytes(UTF_8));
            file.bytes().flush();
            assertThat(path).hasContent("old");
            file.commit();
        }

        assertThat(path).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("orders.csv");
    }

    @Test
    void withoutACommitNothingIsLeft() throws IOException {
        try (OutputFile file = OutputFile.create(folder.resolve("orders.csv"))) {
            file.bytes().write("half".getBytes(UTF_8));
        }

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aNameInGzIsGzipped() throws IOException {
        Path path = folder.resolve("orders.csv.GZ");
        write(path, "new");

        try (InputStream bytes = new GZIPInputStream(Files.newInputStream(path))) {
            assertThat(bytes).hasContent("new");
        }
    }

    @Test
    void aReplacedFileKeepsItsPermissions() throws IOException {
        Path path = Files.writeString(folder.resolve("orders.csv"), "old");
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-r-----"));
        write(path, "new");

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aLinkStaysALink() throws IOException {
        Path real = Files.writeString(folder.resolve("real.csv"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), real);
        write(link, "new");

        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
    }

    @Test
    void refusesAFolderAndAPlaceInNoFolder() {
        for (Path path : List.of(folder, folder.resolve("missing/orders.csv"))) {
            assertThatThrownBy(() -> OutputFile.create(path))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith(path + ": no file can be written there.");
        }
    }

    private static void write(Path path, String text) throws IOException {
        try (OutputFile file = OutputFile.create(path)) {
            file.bytes().write(text.getBytes(UTF_8));
            file.commit();
        }
    }
}
