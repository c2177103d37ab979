package dev.almanac.adapters.files.disk;

import dev.almanac.domain.input.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all. It is written beside its place and moved there by {@link #commit()}; until
 * then, an earlier file of that name stays as it was. A name that ends in {@code .gz} is gzipped.
 */
public final class OutputFile implements AutoCloseable {
    private final Path target;
    private final @Nullable Path draft;
    private final OutputStream bytes;

    private OutputFile(Path path) throws IOException {
        // A device or pipe, such as /dev/null, must be written to and not replaced; a link must stay a link.
        target = Files.isRegularFile(path) ? path.toRealPath() : path.toAbsolutePath();
        draft = Files.exists(target) && !Files.isRegularFile(target)
                ? null
                : target.resolveSibling(".almanac-" + UUID.randomUUID() + ".part");
        OutputStream file = Files.newOutputStream(draft == null ? target : draft);
        if (draft != null) {
            draft.toFile().deleteOnExit();
        }
        bytes = path.toString().toLowerCase(Locale.ROOT).endsWith(".gz") ? new GZIPOutputStream(file, 1 << 16) : file;
    }

    /** Refuses a place where nothing can be written. */
    public static OutputFile create(Path path) {
        try {
            return new OutputFile(path);
        } catch (IOException failure) {
            throw new BadInputException(
                            "no file can be written there.",
                            "Name a file in a folder that exists and that you may write to.")
                    .at(InputFile.nameOf(path));
        }
    }

    public OutputStream bytes() {
        return bytes;
    }

    public void commit() {
        try {
            bytes.close();
            if (draft != null) {
                keepPermissions(draft);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot write " + target, failure);
        }
    }

    /** Throws away what was not committed. */
    @Override
    public void close() throws IOException {
        try {
            bytes.close();
        } finally {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        }
    }

    private void keepPermissions(Path replacement) throws IOException {
        if (Files.exists(target)
                && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(replacement, Files.getPosixFilePermissions(target));
        }
    }
}
