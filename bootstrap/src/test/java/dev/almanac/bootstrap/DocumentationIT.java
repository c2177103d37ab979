package dev.almanac.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.bootstrap.cli.Outcome;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecaster.MethodCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentationIT {
    private static final Path README = Shell.PROJECT.resolve("README.md");
    private static final Pattern EXAMPLE =
            Pattern.compile("```console\n\\$ (\\./almanac [^\n]*)\n(.*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\(([^):#]+)[)#]");

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/replenishment.md", "docs/files.md"})
    void anExamplePrintsWhatItsPageShows(String page) throws Exception {
        Matcher example = EXAMPLE.matcher(Files.readString(Shell.PROJECT.resolve(page)));
        assertThat(example.find()).as("%s has an example", page).isTrue();

        Outcome outcome = Shell.run(Shell.PROJECT, example.group(1));
        String printed = outcome.output() + outcome.err();

        assertThat(example.group(2))
                .withFailMessage(
                        "The example prints something else now. If that is right, paste it into %s:%n%n%s",
                        page, printed)
                .isEqualTo(printed);
    }

    @Test
    void theReadmeListsEveryPageAndNoLinkIsDead() throws IOException {
        List<Path> pages;
        try (Stream<Path> docs = Files.list(Shell.PROJECT.resolve("docs"))) {
            pages = docs.filter(file -> file.toString().endsWith(".md")).toList();
        }

        assertThat(linksOf(README)).containsAll(pages).allMatch(Files::exists);
        for (Path page : pages) {
            assertThat(linksOf(page)).as("links of %s", page).allMatch(Files::exists);
        }
    }

    @Test
    void thePageOnMethodsNamesEachWithItsSettings() throws IOException {
        String page = Files.readString(Shell.PROJECT.resolve("docs/methods.md"));

        for (MethodType type : MethodCatalog.STANDARD.types()) {
            assertThat(page).contains("`" + type.name() + "`");
            if (!type.name().equals(MethodCatalog.AUTO)) {
                type.settings().forEach(setting -> assertThat(page).contains("`" + setting.name() + "`"));
            }
        }
    }

    private static List<Path> linksOf(Path page) throws IOException {
        return LINK.matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1)).normalize())
                .toList();
    }
}
