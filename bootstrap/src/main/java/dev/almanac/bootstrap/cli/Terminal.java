package dev.almanac.bootstrap.cli;

import dev.almanac.adapters.files.FileFormats;
import dev.almanac.adapters.files.disk.InputFile;
import dev.almanac.adapters.files.disk.OutputFile;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.OutputFormat;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.RowSource;
import dev.almanac.application.table.TableFormats;
import dev.almanac.domain.input.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The files and streams of one command. Output files and notes are held back until it has succeeded, so a failure
 * leaves one message and no half-written file.
 */
final class Terminal implements Notes, AutoCloseable {
    private final OutputStream standardOutput;
    private final TableFormats formats = new FileFormats();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<OutputFile> outputs = new ArrayList<>();
    private final Set<Path> paths = new HashSet<>();
    private ReadOptions options = ReadOptions.DEFAULTS;

    Terminal(OutputStream standardOutput) {
        this.standardOutput = standardOutput;
    }

    @Override
    public void add(String note) {
        notes.add(note);
    }

    /** Sets how all files are read from now on. */
    void readAs(ReadingArguments arguments) {
        options = arguments.options();
    }

    /** Reads a file's table with the given reader. */
    <T> T read(Path path, Function<RowSource, T> reader) {
        try (InputStream bytes = InputFile.open(path);
                RowSource rows = formats.read(InputFile.nameOf(path), bytes, options, this)) {
            paths.add(identity(path));
            return reader.apply(rows);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The bytes of a file, or of standard output if there is no path. */
    OutputStream open(@Nullable Path path) {
        if (path == null) {
            return standardOutput;
        }
        if (!paths.add(identity(path))) {
            throw new BadInputException("this command already reads or writes that file.", "Write to another one.")
                    .at(InputFile.nameOf(path));
        }
        OutputFile file = OutputFile.create(path);
        outputs.add(file);
        return file.bytes();
    }

    RowSink table(@Nullable Path path, boolean exactText) {
        OutputFormat format = path == null ? OutputFormat.CSV : OutputFormat.ofFile(path.toString());
        return formats.write(format, open(path), exactText, this);
    }

    /** Puts the output files in place, and gives the notes, each once. */
    List<String> commit() {
        outputs.forEach(OutputFile::commit);
        return List.copyOf(notes);
    }

    @Override
    public void close() throws IOException {
        for (OutputFile output : outputs) {
            output.close();
        }
    }

    private static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException notThereYet) {
            return path.toAbsolutePath().normalize();
        }
    }
}
