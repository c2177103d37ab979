package dev.almanac.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.bootstrap.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
    @TempDir
    Path folder;

    @Test
    void worksInTheCallersFolderThroughALinkAndWithoutALocale() throws Exception {
        Outcome outcome = Shell.run(folder, """
                set -e
                ln -s "$PROJECT/almanac" linked
                name=$(printf 'Ums\\303\\244tze 2026.csv')
                cp "$PROJECT/docs/examples/sales.csv" "$name"
                LC_ALL=C ./linked forecast "$name" --horizon 2 --out forecast.csv
                rm "$name"
                """);

        assertThat(outcome.output()).isEmpty();
        assertThat(Files.readAllLines(folder.resolve("forecast.csv"))).hasSize(1 + 4 * 2);
    }

    @Test
    void readsAPipeAndLoadsNoLibraryForAnotherFormat() throws Exception {
        Outcome outcome = Shell.run(folder, """
                gzip <"$PROJECT/docs/examples/sales.csv" |
                  JAVA_OPTS=-Xlog:class+load:file=classes.log "$PROJECT/almanac" forecast - --method naive --horizon 2
                """);

        assertThat(outcome.rows()).hasSize(4 * 2);
        assertThat(outcome.err()).startsWith("standard input: 255 rows");
        assertThat(Files.readString(folder.resolve("classes.log")))
                .contains("de.siegmar.fastcsv")
                .doesNotContain("org.dhatim", "org.apache.parquet");
    }

    @Test
    void hasHelpAndAVersion() throws Exception {
        assertThat(Shell.run(folder, "\"$PROJECT/almanac\" --help").output())
                .containsSubsequence("Usage: almanac", "Examples:", "almanac plan");
        assertThat(Shell.run(folder, "\"$PROJECT/almanac\" --version").output())
                .matches("Almanac \\d+\\.\\d+\\.\\d+\\S*\\n");
    }

    @Test
    void passesOnTheExitCodeAndTheMessage() throws Exception {
        assertThat(Shell.run(folder, "\"$PROJECT/almanac\" forecast missing.csv")
                        .refusal())
                .startsWith("missing.csv: there is no such file.");
    }

    @Test
    void buildsWhatIsMissingOrStaleAndSaysSo() throws Exception {
        String run = checkoutWhoseMavenDoes("""
                mkdir -p bootstrap/target/quarkus-app
                touch bootstrap/target/quarkus-app/quarkus-run.jar bootstrap/target/quarkus-artifact.properties
                """);

        Outcome missing = Shell.run(folder, run);
        Outcome fresh = Shell.run(folder, run);
        Files.setLastModifiedTime(
                folder.resolve("bootstrap/target/quarkus-artifact.properties"), FileTime.fromMillis(0));
        Outcome stale = Shell.run(folder, run);

        assertThat(missing.output()).isEqualTo("started\n");
        assertThat(missing.err()).startsWith("almanac: Building");
        assertThat(fresh).isEqualTo(new Outcome(0, "started\n", ""));
        assertThat(stale).isEqualTo(missing);
    }

    @Test
    void aFailedBuildShowsItsLogAndStartsNothing() throws Exception {
        Outcome outcome = Shell.run(folder, checkoutWhoseMavenDoes("echo 'cannot find symbol'; exit 1"));

        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).containsSubsequence("cannot find symbol", "The build failed.");
    }

    /** A copy of the launcher among stand-ins for Maven and Java. Returns the command that runs it. */
    private String checkoutWhoseMavenDoes(String script) throws IOException {
        Files.copy(Shell.PROJECT.resolve("almanac"), folder.resolve("almanac"));
        Files.createDirectories(folder.resolve("bootstrap/src/main"));
        Files.createSymbolicLink(
                folder.resolve("bootstrap/src/package"), Shell.PROJECT.resolve("bootstrap/src/package"));
        Files.createFile(folder.resolve("bootstrap/pom.xml"));
        Files.createFile(folder.resolve("pom.xml"));
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Files.writeString(bin.resolve("mvn"), "#!/bin/sh\n" + script);
        Files.writeString(bin.resolve("java"), "#!/bin/sh\necho started");
        return "chmod +x bin/*; JAVA_HOME=$PWD PATH=$PWD/bin:$PATH bash almanac";
    }
}
