package dev.almanac.adapters.persistence.database;

import dev.almanac.domain.input.BadInputException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.eclipse.microprofile.config.ConfigProvider;

/** The databases that the store runs on, and the few things in which they differ. */
public enum Database {
    H2("/* the default */", "merge into block (dataset, kind, shelf, series_key, bytes) values (?, ?, ?, ?, ?)"),
    POSTGRESQL(
            "collate \"C\"",
            "insert into block (dataset, kind, shelf, series_key, bytes) values (?, ?, ?, ?, ?)"
                    + " on conflict (dataset, kind, shelf, series_key) do update set bytes = excluded.bytes");

    /** The queue has connections of its own, or requests that wait for a lock could hold up its heartbeats. */
    public static final String QUEUE_POOL = "queue";

    private static final String URL = "quarkus.datasource.jdbc.url";

    /**
     * Without WRITE_DELAY=0, H2 loses commits when its process is killed. The lock timeout is the shortest there is, for
     * the sake of {@link ConnectionInTurn}.
     */
    private static final String H2_OPTIONS =
            ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH;WRITE_DELAY=0"
                    + ";DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=1;CACHE_SIZE=65536;TRACE_LEVEL_FILE=0";

    private final String byCharacter;
    private final String putBlock;

    Database(String byCharacter, String putBlock) {
        this.byCharacter = byCharacter;
        this.putBlock = putBlock;
    }

    public static String embeddedUrl(Path folder) {
        return "jdbc:h2:file:" + folder.toAbsolutePath().resolve("almanac") + H2_OPTIONS;
    }

    public static String inMemoryUrl() {
        return "jdbc:h2:mem:almanac;DB_CLOSE_DELAY=-1" + H2_OPTIONS;
    }

    /** The settings that point Quarkus at a database. */
    public static Map<String, String> settingsFor(String url, String user, String password) {
        Map<String, String> settings = new HashMap<>();
        for (String pool : List.of("quarkus.datasource.", "quarkus.datasource." + QUEUE_POOL + ".")) {
            settings.put(pool + "jdbc.url", url);
            settings.put(pool + "username", user);
            settings.put(pool + "password", password);
        }
        settings.put("quarkus.flyway.placeholders.by_character", of(url).byCharacter);
        return settings;
    }

    /** Gives one message, where Quarkus would start and log a stack trace. */
    public static void requireReachable(String url, String user, String password) {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new BadInputException(
                    "The setting db.url names no PostgreSQL database.",
                    "Write it like jdbc:postgresql://localhost/almanac, or leave it out for the embedded one.");
        }
        Properties login = new Properties();
        Map.of("user", user, "password", password).forEach((name, value) -> {
            if (!value.isEmpty()) {
                login.put(name, value);
            }
        });
        try {
            new DriverByUrl().connect(url, login).close();
        } catch (SQLException failure) {
            throw new BadInputException(
                    "The database cannot be reached: " + describe(failure, url, password),
                    "Check the settings db.url, db.user and db.password.");
        }
    }

    /** A driver's message as a sentence, without the secrets that it may quote. */
    public static String describe(SQLException failure, String url, String password) {
        String message = String.valueOf(failure.getMessage())
                .replace(url, "the URL")
                .replaceAll("(?i)password=[^&;\\s]*", "password=***");
        return BadInputException.printable((password.isEmpty() ? message : message.replace(password, "***"))
                        .lines()
                        .findFirst()
                        .orElse(""))
                .replaceFirst("\\.?$", ".");
    }

    public static Database configured() {
        return of(ConfigProvider.getConfig().getOptionalValue(URL, String.class).orElse(""));
    }

    static Database of(String url) {
        return url.startsWith("jdbc:h2:") ? H2 : POSTGRESQL;
    }

    /** The statement that adds or replaces a block. */
    public String putBlock() {
        return putBlock;
    }
}
