package dev.almanac.adapters.persistence.database;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.microprofile.config.ConfigProvider;

/** The databases that the store runs on, and the few things in which they differ. */
public enum Database {
    H2("/* the default */", "merge into block (dataset, kind, shelf, series_key, bytes) values (?, ?, ?, ?, ?)"),
    POSTGRESQL(
            "collate \"C\"",
            "insert into block (dataset, kind, shelf, series_key, bytes) values (?, ?, ?, ?, ?)"
                    + " on conflict (dataset, kind, shelf, series_key) do update set bytes = excluded.bytes");

    private static final String URL = "quarkus.datasource.jdbc.url";

    /** Without WRITE_DELAY=0, H2 loses commits when its process is killed. A change may wait an hour for another. */
    private static final String H2_OPTIONS =
            ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH;WRITE_DELAY=0"
                    + ";DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=3600000;CACHE_SIZE=65536;TRACE_LEVEL_FILE=0";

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
    public static Map<String, String> settingsFor(String url) {
        return Map.of(URL, url, "quarkus.flyway.placeholders.by_character", of(url).byCharacter);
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
