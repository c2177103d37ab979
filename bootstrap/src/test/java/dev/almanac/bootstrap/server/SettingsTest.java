package dev.almanac.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.application.store.Store;
import dev.almanac.application.store.StoreProvider;
import dev.almanac.application.store.memory.MemoryStore;
import dev.almanac.bootstrap.cli.Sandbox;
import dev.almanac.bootstrap.config.ServerConfig;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is refused before anything starts. */
class SettingsTest {
    @TempDir
    Path folder;

    public static final class OwnStore implements StoreProvider {
        static final Store STORE = new MemoryStore();

        @Override
        public String name() {
            return "ours";
        }

        @Override
        public Store open(Path dataFolder) {
            return STORE;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            host=0.0.0.0                                       | will not listen on 0.0.0.0 without credentials
            keys=erp:planner:hush                              | Entry 1 of the setting keys
            keys=erp:boss:hush-hush-hush-hush                  | Entry 1 of the setting keys
            oidc.url=http://127.0.0.1/realm                    | oidc.audience is missing
            prot=80                                            | Did you mean port?
            hush-hush-hush-hush                                | a line's name is not a setting
            port=http                                          | The setting port cannot be
            store=cloud                                        | Use one of: database, memory
            db.url=jdbc:mysql://127.0.0.1/x?password=hush      | names no PostgreSQL database
            db.url=jdbc:postgresql://127.0.0.1:x/y?password=hush | cannot be reached
            """)
    void aSettingThatCannotBeUsedIsNamedWithoutItsSecret(String line, String message) {
        Sandbox files = new Sandbox(folder);
        files.write("almanac.properties", "port=0\n", line);

        assertThat(files.run("serve --config almanac.properties").refusal())
                .contains(message)
                .doesNotContain("hush");
    }

    @Test
    void theCommandLineOverridesTheEnvironmentWhichOverridesTheFile() throws IOException {
        Path file = Files.writeString(
                folder.resolve("almanac.properties"), "host=file\nport=1\ndb.user=file\nsource.erp.query=select ?");

        ServerConfig config = new ServerConfig(
                file,
                Map.of("ALMANAC_PORT", "2", "ALMANAC_HOST", "environment", "ALMANAC_SOURCE_ERP_URL", "url"),
                Map.of("host", "option"));

        assertThat(Stream.of("host", "port", "db.user").flatMap(name -> config.find(name).stream()))
                .containsExactly("option", "2", "file");
        assertThat(config.sources()).isEqualTo(Map.of("erp", Map.of("query", "select ?", "url", "url")));
    }

    @Test
    void aTeamsOwnStoreIsFoundAmongThePlugins() throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("ours.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + StoreProvider.class.getName()));
            jar.write(OwnStore.class.getName().getBytes(StandardCharsets.UTF_8));
        }

        try (Storage storage =
                new Storage(new ServerConfig(null, Map.of(), Map.of("store", "ours", "plugins", folder.toString())))) {
            assertThat(storage.ownStore()).containsSame(OwnStore.STORE);
        }
    }
}
