package dev.almanac.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.bootstrap.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Runs Bash in a folder, as a user would. */
public final class Shell {
    public static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

    private Shell() {}

    /** The command finds the project's root in {@code $PROJECT}. */
    public static Outcome run(Path folder, String command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(Path.of("target"), "shell", ".out");
        Path err = Files.createTempFile(Path.of("target"), "shell", ".err");
        ProcessBuilder bash = new ProcessBuilder("bash", "-c", command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        bash.environment().put("PROJECT", PROJECT.toString());
        // The JVM would announce these on standard error.
        bash.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = bash.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
