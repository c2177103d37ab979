package dev.almanac.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.BoundingBox;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The machine's own Chromium: the one that the property {@code chromium} names, or else the first on the PATH. */
record Chromium(Playwright playwright, Browser browser) implements AutoCloseable {
    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome");
    private static final String MISSING = "there is no Chromium on the PATH. Install it, or give -Dchromium=FILE.";

    /** Without one the tests are skipped, unless the property {@code chromium.required} is true. */
    static Chromium launch() {
        Optional<Path> program = Optional.ofNullable(System.getProperty("chromium"))
                .map(Path::of)
                .or(Chromium::onThePath);
        if (program.isEmpty()) {
            assertThat(Boolean.getBoolean("chromium.required"))
                    .withFailMessage("The browser tests must run, but " + MISSING)
                    .isFalse();
            System.err.println("[WARNING] Skipped the browser tests: " + MISSING);
        }
        assumeTrue(program.isPresent(), MISSING);
        Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        return new Chromium(
                playwright,
                playwright
                        .chromium()
                        .launch(new BrowserType.LaunchOptions()
                                .setExecutablePath(program.orElseThrow())
                                .setArgs(List.of(
                                        "--disable-gpu",
                                        "--disable-quic",
                                        "--no-first-run",
                                        "--disable-background-networking",
                                        "--disable-component-update",
                                        "--disable-sync"))));
    }

    /** Drags a file in from outside the browser, as the desktop would. */
    static void drop(Path file, Locator target) {
        target.scrollIntoViewIfNeeded();
        BoundingBox box = target.boundingBox();
        CDPSession devTools = target.page().context().newCDPSession(target.page());
        Map<String, Object> dragged =
                Map.of("items", List.of(), "files", List.of(file.toString()), "dragOperationsMask", 1);
        for (String step : List.of("dragEnter", "dragOver", "drop")) {
            Map<String, Object> event = Map.of("type", step, "x", box.x + 1, "y", box.y + 1, "data", dragged);
            devTools.send(
                    "Input.dispatchDragEvent", new Gson().toJsonTree(event).getAsJsonObject());
        }
    }

    private static Optional<Path> onThePath() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    @Override
    public void close() {
        playwright.close();
    }
}
