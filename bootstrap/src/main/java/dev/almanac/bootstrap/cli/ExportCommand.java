package dev.almanac.bootstrap.cli;

import dev.almanac.application.table.Notes;
import dev.almanac.bootstrap.server.Server;
import dev.almanac.domain.input.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Write everything that a store holds to one archive.",
        footer = "  almanac export backup.almanac --data /var/lib/almanac")
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "ARCHIVE", description = "The file to write.")
    private Path archive;

    @Mixin
    private StoreArguments store;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (archive.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
            throw new BadInputException("An archive is compressed already.", "Give it a name without .gz.");
        }
        OutputStream bytes = terminal.open(archive);
        int code = Server.withArchives(store.config(Map.of()), archives -> {
            List<String> names = archives.export(bytes);
            if (names.isEmpty()) {
                throw new BadInputException(
                        "The store has no data set, so this would be no backup.", "Check --data or --config.");
            }
            terminal.add("Exported " + Notes.count(names.size(), "data set") + ": " + String.join(", ", names) + ".");
        });
        if (code != 0) {
            throw new UncheckedIOException(new IOException("the export did not finish"));
        }
        return code;
    }
}
