package dev.almanac.bootstrap.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
        try (InputStream version = Objects.requireNonNull(Version.class.getResourceAsStream("/almanac-version.txt"))) {
            return new String[] {"Almanac " + new String(version.readAllBytes(), StandardCharsets.UTF_8).strip()};
        }
    }
}
