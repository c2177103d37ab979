package dev.almanac.bootstrap.cli;

import dev.almanac.adapters.files.FileFormats;
import dev.almanac.adapters.files.disk.InputFile;
import dev.almanac.adapters.files.disk.OutputFile;
import dev.almanac.application.forecasting.Progress;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.OutputFormat;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.TableFormats;
import dev.almanac.domain.input.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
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
    private final ProgressBar bar;
    private final TableFormats formats = new FileFormats();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<OutputFile> outputs = new ArrayList<>();
    private final Set<Path> paths = new HashSet<>();
    private final Set<String> columnsRead = new HashSet<>();
    private ReadOptions options = ReadOptions.DEFAULTS;
    private Path badRowsFolder = Path.of("");

    Terminal(OutputStream out, PrintWriter messages, Screen screen) {
        bar = new ProgressBar(messages);
        standardOutput = screen == Screen.RESULTS ? bar.givingWayTo(out) : out;
        if (screen == Screen.NOTHING) {
            bar.close();
        }
    }

    OutputStream standardOutput() {
        return standardOutput;
    }

    Progress progress() {
        return bar;
    }

    @Override
    public void add(String note) {
        notes.add(note);
    }

    /** Sets how all files are read from now on. */
    void readAs(ReadingArguments arguments) {
        options = arguments.options();
        badRowsFolder = arguments.badRowsFolder();
    }

    /** Reads a file's table with the given reader. Rows that are skipped as bad go to a file of their own. */
    <T> T read(Path path, Function<? super InputTable, T> reader) {
        return read(path, this, table -> {
            if (options.skipBadRows()) {
                table.badRows().copyTo(() -> badRowsOf(InputName.of(path)));
            }
            return reader.apply(table);
        });
    }

    /** As {@link #read}, for a reader that reports on the table itself: nothing is noted or written. */
    <T> T look(Path path, Function<InputTable, T> reader) {
        return read(path, unheard -> {}, reader);
    }

    /** Refuses a file that is named twice, since its rows would be summed twice. */
    static void requireDifferent(List<Path> files) {
        Set<Path> seen = new HashSet<>();
        for (Path file : files) {
            if (!seen.add(identity(file))) {
                throw new BadInputException("the file is named twice.", "Name it once.").at(InputFile.nameOf(file));
            }
        }
    }

    /** The bytes of a file, or of standard output if there is no path. All input has been read by now. */
    OutputStream open(@Nullable Path path) {
        options.requireColumnsAmong(columnsRead);
        return path == null ? standardOutput : create(path);
    }

    RowSink table(@Nullable Path path, boolean exactText) {
        OutputFormat format = path == null ? OutputFormat.CSV : OutputFormat.ofFile(path.toString());
        return formats.write(format, open(path), exactText, this);
    }

    /** Puts the output files in place, and gives the notes, each once. */
    List<String> commit() {
        outputs.forEach(OutputFile::commit);
        bar.close();
        return List.copyOf(notes);
    }

    @Override
    public void close() throws IOException {
        bar.close();
        for (OutputFile output : outputs) {
            output.close();
        }
    }

    private <T> T read(Path path, Notes remarks, Function<InputTable, T> reader) {
        InputName input = InputName.of(path);
        if (!paths.add(identity(input.file())) && input.isStandardInput()) {
            throw new BadInputException("Standard input can be read only once.", "Name a file for all tables but one.");
        }
        ReadOptions own = input.sheet() == null ? options : options.onSheet(input.sheet());
        bar.begin("Reading " + input.stem());
        try (InputStream bytes =
                        bar.following(input.open(), input.file().toFile().length());
                InputTable table = formats.read(input.toString(), bytes, own, remarks)) {
            columnsRead.addAll(table.header());
            return reader.apply(table);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private RowSink badRowsOf(InputName input) {
        Path path = badRowsFolder.resolve(input.stem() + ".bad-rows.csv");
        for (int number = 2; paths.contains(identity(path)); number++) {
            path = badRowsFolder.resolve(input.stem() + ".bad-rows-" + number + ".csv");
        }
        add(input + ": the bad rows are in " + InputFile.nameOf(path) + ".");
        return formats.write(OutputFormat.CSV, create(path), false, unheard -> {});
    }

    private OutputStream create(Path path) {
        if (!paths.add(identity(path))) {
            throw new BadInputException("this command already reads or writes that file.", "Write to another one.")
                    .at(InputFile.nameOf(path));
        }
        OutputFile file = OutputFile.create(path);
        outputs.add(file);
        return file.bytes();
    }

    private static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException notThereYet) {
            return path.toAbsolutePath().normalize();
        }
    }
}
