package dev.almanac.adapters.files.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file that only its owner can read, for formats that cannot be read or written from start to end. */
public final class ScratchFile implements AutoCloseable {
    private final Path path;

    public ScratchFile() throws IOException {
        path = Files.createTempFile("almanac-", ".tmp");
    }

    /** Copies the stream and closes it. */
    public static ScratchFile of(InputStream bytes) throws IOException {
        ScratchFile file = new ScratchFile();
        try (bytes;
                OutputStream copy = Files.newOutputStream(file.path)) {
            bytes.transferTo(copy);
            return file;
        } catch (IOException | RuntimeException failure) {
            file.close();
            throw failure;
        }
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}
