package dev.almanac.bootstrap.cli;

import dev.almanac.adapters.files.disk.InputFile;
import dev.almanac.application.table.Notes;
import dev.almanac.bootstrap.server.Server;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Add the data sets of an archive to a store, all of them or none.",
        footer = "  almanac import backup.almanac --config postgresql.properties")
final class ImportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "ARCHIVE", description = "A file that export wrote.")
    private Path archive;

    @Mixin
    private StoreArguments store;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        try (InputStream bytes = InputFile.open(archive)) {
            return Server.withArchives(store.config(Map.of()), archives -> {
                List<String> names = archives.restore(InputFile.nameOf(archive), bytes);
                terminal.add(
                        "Imported " + Notes.count(names.size(), "data set") + ": " + String.join(", ", names) + ".");
            });
        }
    }
}
