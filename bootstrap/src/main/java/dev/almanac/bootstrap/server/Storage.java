package dev.almanac.bootstrap.server;

import dev.almanac.adapters.files.disk.InputFile;
import dev.almanac.adapters.persistence.database.Database;
import dev.almanac.application.store.Store;
import dev.almanac.application.store.StoreProvider;
import dev.almanac.application.store.memory.MemoryStore;
import dev.almanac.bootstrap.config.ServerConfig;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The store that the settings select, and the database of the run queue. It is checked before Quarkus starts. */
final class Storage implements AutoCloseable {
    private static final String DATABASE = "database";
    static final String MEMORY = "memory";

    private final Map<String, String> quarkusSettings = new HashMap<>();
    private final ClassLoader plugins;
    private final @Nullable Store own;
    private @Nullable FileChannel lock;

    Storage(ServerConfig config) {
        Path data = Path.of(config.find("data").orElse("almanac-data"));
        String store = config.find("store").orElse(DATABASE);
        plugins = config.find("plugins").map(Path::of).map(Storage::jarsIn).orElse(Storage.class.getClassLoader());
        own = switch (store) {
            case DATABASE -> null;
            case MEMORY -> new MemoryStore();
            default -> provider(store).open(data);
        };
        String user = config.find("db.user").orElse("");
        String password = config.find("db.password").orElse("");
        Optional<String> url = config.find("db.url").filter(given -> !store.equals(MEMORY));
        if (url.isPresent()) {
            Database.requireReachable(url.get(), user, password);
            quarkusSettings.putAll(Database.settingsFor(url.get(), user, password));
        } else {
            // The runs are in the store, so a queue in memory loses nothing: it is filled again from there.
            quarkusSettings.putAll(Database.settingsFor(
                    store.equals(DATABASE) ? Database.embeddedUrl(locked(data)) : Database.inMemoryUrl(), "", ""));
        }
    }

    Map<String, String> quarkusSettings() {
        return quarkusSettings;
    }

    /** It finds the classes of a team's own store, and of JDBC drivers. */
    ClassLoader plugins() {
        return plugins;
    }

    /** Nothing if the store is the database. */
    Optional<Store> ownStore() {
        return Optional.ofNullable(own);
    }

    @Override
    public void close() {
        try {
            if (own instanceof AutoCloseable closeable) {
                closeable.close();
            }
            if (lock != null) {
                lock.close();
            }
        } catch (Exception failure) {
            throw new IllegalStateException("The store could not be closed", failure);
        }
    }

    private StoreProvider provider(String name) {
        Map<String, StoreProvider> providers = new TreeMap<>();
        ServiceLoader.load(StoreProvider.class, plugins).forEach(provider -> providers.put(provider.name(), provider));
        return Optional.ofNullable(providers.get(name))
                .orElseThrow(() -> new BadInputException(
                        BadInputException.quote(name) + " is not a store.",
                        Spelling.chooseFrom(
                                name,
                                Stream.concat(Stream.of(DATABASE, MEMORY), providers.keySet().stream())
                                        .toList())));
    }

    private Path locked(Path folder) {
        // H2 would read what follows a semicolon as settings.
        if (folder.toAbsolutePath().toString().contains(";")) {
            throw new BadInputException("its path has a semicolon.", "Give another --data.")
                    .at(InputFile.nameOf(folder));
        }
        try {
            lock = FileChannel.open(
                    Files.createDirectories(folder).resolve("almanac.lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                throw new BadInputException(
                                "another Almanac is using this folder.",
                                "Stop it, or give another --data. A running server gives its backup at /api/v1/archive,"
                                        + " and servers that share their data need PostgreSQL.")
                        .at(InputFile.nameOf(folder));
            }
            return folder;
        } catch (IOException unusable) {
            throw new BadInputException("no data can be kept there.", "Give --data a folder that you may write to.")
                    .at(InputFile.nameOf(folder));
        }
    }

    private static ClassLoader jarsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            List<URL> jars = new ArrayList<>();
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                jars.add(jar.toUri().toURL());
            }
            return new URLClassLoader(jars.toArray(URL[]::new), Storage.class.getClassLoader());
        } catch (IOException unreadable) {
            throw new BadInputException(
                            "this is no folder that can be read.", "Give the setting plugins a folder of jars.")
                    .at(InputFile.nameOf(folder));
        }
    }
}
