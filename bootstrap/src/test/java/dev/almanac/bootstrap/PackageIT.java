package dev.almanac.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.bootstrap.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archives, unpacked outside the checkout and used with nothing but Java. */
class PackageIT {
    private static final String NAME = "almanac-" + System.getProperty("almanac.version");
    private static final Path TARGET = Path.of("target").toAbsolutePath();

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        Path place = Files.createDirectory(folder.resolve("Program Files"));
        Shell.run(place, "tar xzf \"$PROJECT/bootstrap/target/" + NAME + ".tar.gz\"")
                .output();
        home = place.resolve(NAME);
    }

    @Test
    void plansTheExampleThroughLinksAsTheCheckoutDoes() throws Exception {
        Files.createSymbolicLink(folder.resolve("tools"), home.resolve("bin"));
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("bin")).resolve("almanac"), Path.of("../tools/almanac"));
        String plan = "almanac plan docs/examples/sales.csv --stock docs/examples/stock.csv --calendar GB";

        Outcome installed = Shell.run(home, "PATH=../../bin:$PATH; " + plan);

        assertThat(installed.column("item")).containsExactly("flour", "flour", "saffron", "yeast");
        assertThat(installed).isEqualTo(Shell.run(Shell.PROJECT, "./" + plan));
    }

    @Test
    void saysWhenThereIsNoJava() throws Exception {
        Outcome outcome = Shell.run(home, "JAVA_HOME=$PWD bin/almanac --version");

        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.err()).startsWith("almanac: Java was not found.");
    }

    @Test
    void theZipHoldsTheSameFiles() throws IOException {
        try (ZipFile zip = new ZipFile(TARGET.resolve(NAME + ".zip").toFile());
                Stream<Path> files = Files.walk(home)) {
            assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
                    .contains(NAME + "/README.md", NAME + "/almanac.service", NAME + "/docs/operations.md")
                    .containsExactlyInAnyOrderElementsOf(files.filter(Files::isRegularFile)
                            .map(file -> home.getParent().relativize(file).toString())
                            .toList());
        }
        assertThat(Files.readString(home.resolve("bin/almanac.cmd"))).startsWith("@echo off\r\n");
    }

    @Test
    void everyLibraryIsListedWithALicenceOtherThanTheGpl() throws IOException {
        Matcher entries = Pattern.compile("(?m)^ +(\\(.*\\)) [^(].*\\(([\\w.-]+):([\\w.-]+):([\\w.-]+) - ")
                .matcher(Files.readString(home.resolve("THIRD-PARTY.txt")));
        Map<String, String> licences = new HashMap<>();
        entries.results()
                .forEach(entry ->
                        licences.put(entry.group(2) + "." + entry.group(3) + "-" + entry.group(4), entry.group(1)));

        try (Stream<Path> files = Files.walk(home.resolve("lib/lib"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(jar -> jar.getFileName().toString())
                            .filter(jar -> !jar.startsWith("dev.almanac.")))
                    .hasSizeGreaterThan(100)
                    .allSatisfy(jar -> assertThat(licences.keySet().stream().anyMatch(jar::contains))
                            .as("%s is listed", jar)
                            .isTrue());
        }
        assertThat(licences).allSatisfy((library, choices) -> assertThat(choices.split("\\) \\("))
                .as(library)
                .anyMatch(licence -> !licence.matches("(?i).*(GPL|General Public).*")));
    }

    @Test
    void theExampleOfTheLibraryRunsOnItsJarsAlone() throws Exception {
        String page = Files.readString(home.resolve("docs/library.md"));
        Files.writeString(folder.resolve("Example.java"), block("java", page));
        String jars;
        try (Stream<Path> files = Files.walk(home.resolve("lib/lib"))) {
            jars = files.map(Path::toString)
                    .filter(Pattern.compile("(almanac-domain|almanac-application|commons-math3|jspecify)-[^/]*$")
                            .asPredicate())
                    .collect(Collectors.joining(":"));
        }

        Outcome outcome = Shell.run(
                folder,
                "'" + System.getProperty("java.home") + "/bin/java' -XX:TieredStopAtLevel=1 -cp '" + jars
                        + "' Example.java");

        assertThat(outcome.output()).isEqualTo(block("text", page));
    }

    private static String block(String language, String page) {
        Matcher block =
                Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL).matcher(page);
        assertThat(block.find()).as("a block of %s", language).isTrue();
        return block.group(1);
    }
}
