package dev.almanac.bootstrap.cli;

import dev.almanac.application.table.RowSink;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where and how a command writes its table. */
final class OutputArguments {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Write here and not to standard output: .csv, .tsv, .json, .xlsx or .parquet, and .gz after it to pack.")
    private @Nullable Path file;

    @Option(names = "--exact-keys", description = "Put no apostrophe before text that a spreadsheet would run.")
    private boolean exactKeys;

    RowSink table(Terminal terminal) {
        return terminal.table(file, exactKeys);
    }

    /** A further table, written the same way. */
    RowSink table(Terminal terminal, Path other) {
        return terminal.table(other, exactKeys);
    }
}
