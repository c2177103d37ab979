package dev.almanac.bootstrap.cli;

import dev.almanac.bootstrap.config.ServerConfig;
import dev.almanac.domain.input.BadInputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that open a store. */
final class StoreArguments {
    @Option(
            names = "--data",
            paramLabel = "FOLDER",
            description = "Where the embedded database lies (default: almanac-data).")
    private @Nullable Path data;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Settings, such as db.url for PostgreSQL; see docs/operations.md.")
    private @Nullable Path file;

    /** With what the command's other options set. */
    ServerConfig config(Map<String, String> others) {
        Map<String, String> options = new HashMap<>(others);
        Optional.ofNullable(data).ifPresent(folder -> options.put("data", folder.toString()));
        ServerConfig config = new ServerConfig(file, System.getenv(), options);
        if (data != null && config.find("db.url").isPresent()) {
            throw new BadInputException(
                    "There is both a folder for data and the setting db.url.", "Leave out --data, or the setting.");
        }
        return config;
    }
}
