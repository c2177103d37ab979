package dev.almanac.bootstrap.server;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** What a released version left in {@code src/test/released}, for all later ones to keep working with. */
record Release(String version) {
    static final String ROUTES = "openapi.yaml";
    static final String ARCHIVE = "backup.almanac";
    static final String H2 = "almanac.mv.db";
    static final String POSTGRESQL = "postgresql.sql";

    /** By path, what the server answered when it held the data. */
    static final String ANSWERS = "answers.json";

    private static final Path FOLDERS = Path.of("src/test/released").toAbsolutePath();

    static List<Release> all() throws IOException {
        try (Stream<Path> files = Files.list(FOLDERS)) {
            return files.filter(Files::isDirectory)
                    .sorted()
                    .map(folder -> new Release(folder.getFileName().toString()))
                    .toList();
        }
    }

    byte[] unpacked(String name) throws IOException {
        try (InputStream bytes = new GZIPInputStream(Files.newInputStream(file(name + ".gz")))) {
            return bytes.readAllBytes();
        }
    }

    Path file(String name) {
        return FOLDERS.resolve(version).resolve(name);
    }
}
