package dev.almanac.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.application.store.Block;
import dev.almanac.domain.safety.SafetyRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JavaApiTest {
    private static final Path PINNED = Path.of("src/test/released/java-api.txt");
    private static final JavaApi API = JavaApi.declared();

    @Test
    void namesNoInternalType() {
        assertThat(API.leaks()).isEmpty();
    }

    @Test
    void keepsAllThatIsPinnedAndPinsAllThatIsNew() throws IOException {
        Files.write(Path.of("target/java-api.txt"), API.lines());
        JavaApi pinned = new JavaApi(Files.readAllLines(PINNED));

        assertThat(API.breaksOf(pinned))
                .as(
                        "Programs rely on the Java API. Keep what was there, and give a new method of an interface a default")
                .isEmpty();
        assertThat(API.lines())
                .as(
                        "To keep the additions for ever, run: cp bootstrap/target/java-api.txt bootstrap/src/test/released/")
                .containsExactlyElementsOf(pinned.lines());
    }

    @Test
    void aLeakIsFound() {
        assertThat(JavaApi.of(Stream.of(Block.class)).leaks()).anyMatch(line -> line.endsWith("SeriesKey key()"));
    }

    @Test
    void aBreakIsFound() {
        JavaApi rule = JavaApi.of(Stream.of(SafetyRule.class));
        JavaApi nameless = new JavaApi(
                rule.lines().stream().filter(line -> !line.contains("name()")).toList());
        String name = "dev.almanac.domain.safety.SafetyRule: public abstract String name()";

        assertThat(nameless.breaksOf(rule)).containsExactly("gone: " + name);
        assertThat(rule.breaksOf(nameless)).containsExactly("newly required: " + name);
    }
}
