package dev.almanac.bootstrap.config;

import dev.almanac.adapters.files.disk.InputFile;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Settings by name, from a file of properties, the environment and the command line; each overrides the one before.
 * In the environment, {@code db.url} is {@code ALMANAC_DB_URL}. No message shows a value that may be secret.
 */
public final class ServerConfig {
    private static final String PREFIX = "ALMANAC_";
    private static final List<String> NAMES = List.of(
            "host",
            "port",
            "data",
            "store",
            "plugins",
            "db.url",
            "db.user",
            "db.password",
            "keys",
            "oidc.url",
            "oidc.audience",
            "oidc.roles",
            "inbox",
            "inbox.seconds",
            "limits.megabytes",
            "limits.series",
            "limits.runs",
            "limits.requests");
    private static final Pattern OF_SOURCE =
            Pattern.compile("source\\.([a-z0-9_.-]+)\\.(url|user|password|query|dataset|start)");

    private final Map<String, String> values = new HashMap<>();

    /** The options are what the command line gives. */
    public ServerConfig(@Nullable Path file, Map<String, String> environment, Map<String, String> options) {
        if (file != null) {
            read(file);
        }
        environment.forEach((variable, value) -> {
            String name = variable.startsWith(PREFIX)
                    ? variable.substring(PREFIX.length())
                            .toLowerCase(Locale.ROOT)
                            .replace('_', '.')
                    : "";
            if (isKnown(name)) {
                values.put(name, value);
            }
        });
        values.putAll(options);
        values.values().removeIf(String::isBlank);
    }

    public Optional<String> find(String name) {
        return Optional.ofNullable(values.get(name)).map(String::strip);
    }

    public int whole(String name, int least, int most, int byDefault) {
        String text = find(name).orElse(Integer.toString(byDefault));
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw new BadInputException(
                    "The setting " + name + " cannot be " + BadInputException.quote(text) + ".",
                    "Give a whole number from " + least + " to " + most + ".");
        }
        return Integer.parseInt(text);
    }

    /** By the name of each source, its own settings. */
    public Map<String, Map<String, String>> sources() {
        Map<String, Map<String, String>> sources = new TreeMap<>();
        values.forEach((name, value) -> {
            Matcher source = OF_SOURCE.matcher(name);
            if (source.matches()) {
                sources.computeIfAbsent(source.group(1), unused -> new HashMap<>())
                        .put(source.group(2), value.strip());
            }
        });
        return sources;
    }

    private void read(Path file) {
        Properties properties = new Properties();
        try (InputStream bytes = InputFile.open(file)) {
            properties.load(new StringReader(
                    new String(bytes.readAllBytes(), StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "")));
        } catch (IOException | IllegalArgumentException unreadable) {
            throw new BadInputException(
                            "this is not a file of properties.",
                            "Write a name=value on each line, and double any backslash.")
                    .at(InputFile.nameOf(file));
        }
        for (String name : properties.stringPropertyNames()) {
            if (!isKnown(name)) {
                // A line that was broken in two may start with a secret, so only a near miss is quoted.
                String which =
                        Spelling.nearest(name, NAMES).isEmpty() ? "a line's name" : BadInputException.quote(name);
                throw new BadInputException(
                                which + " is not a setting.",
                                Spelling.chooseFrom(name, NAMES) + " Sources have source.NAME.url, and so on.")
                        .at(InputFile.nameOf(file));
            }
            values.put(name, properties.getProperty(name));
        }
    }

    private static boolean isKnown(String name) {
        return NAMES.contains(name) || OF_SOURCE.matcher(name).matches();
    }
}
