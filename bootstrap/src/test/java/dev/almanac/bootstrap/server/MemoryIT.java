package dev.almanac.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.almanac.bootstrap.Shell;
import dev.almanac.bootstrap.cli.Outcome;
import dev.almanac.bootstrap.cli.Sandbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes whose heaps are too small. */
class MemoryIT {
    private static final String ADVICE = "Grant more, as in JAVA_OPTS=-Xmx1g";

    /** With these, each of the few series takes a megabyte on a worker's thread. */
    private static final String QUANTILES = IntStream.rangeClosed(1, 99)
            .mapToObj(percent -> "" + percent / 100.0)
            .collect(Collectors.joining(","));

    private static final String FEW_SERIES = Sandbox.SALES_HEADER
            + IntStream.range(0, 2000)
                    .mapToObj(item -> Sandbox.sales("A" + item, Client.MONDAY, 1, 2, 2, 2))
                    .collect(Collectors.joining());

    @TempDir
    Path folder;

    @Test
    void whileReading() throws Exception {
        assertEndsWithAdvice(
                "(echo item,date,quantity; seq -f %.0f,2026-01-05,1 9000000) | almanac forecast - --out forecast.csv");
    }

    @Test
    void onAWorkersThread() throws Exception {
        Files.writeString(folder.resolve("sales.csv"), FEW_SERIES);

        assertEndsWithAdvice(
                "almanac forecast sales.csv --method naive --horizon 1100 --out forecast.csv --quantiles " + QUANTILES);

        assertThat(folder.toFile().list()).containsExactly("sales.csv");
    }

    @Test
    void whileTheServerStarts() throws Exception {
        assertEndsWithAdvice("almanac serve --port 0");
    }

    /** It goes on if the request's own threads have met the full heap, and ends if another one has. */
    @Test
    void inARequest() {
        try (ServerProcess server = ServerProcess.start(
                Map.of("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Xmx64m"), "serve", "--data", folder.toString())) {
            List<String> answer = new ArrayList<>();
            Throwable cutOff = catchThrowable(() -> answer.add(server.request()
                    .contentType("text/csv")
                    .body(FEW_SERIES)
                    .post("/api/v1/forecasts?method=naive&horizon=1100&quantiles=" + QUANTILES)
                    .asString()));

            assertThat(cutOff == null ? answer.get(0) : server.log()).contains(ADVICE);
            assertThat(server.log()).doesNotContain("\tat ");
        }
    }

    private void assertEndsWithAdvice(String command) throws Exception {
        Outcome outcome =
                Shell.run(folder, "export PATH=$PROJECT:$PATH JAVA_OPTS='-XX:TieredStopAtLevel=1 -Xmx12m'; " + command);

        assertThat(outcome.err())
                .startsWith("almanac: Out of memory")
                .contains(ADVICE)
                .hasLineCount(1);
        assertThat(outcome.exitCode()).isEqualTo(1);
    }
}
