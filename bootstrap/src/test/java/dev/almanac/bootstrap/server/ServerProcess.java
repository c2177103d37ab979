package dev.almanac.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.config.HttpClientConfig;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged server, started through the launcher on a free port. */
final class ServerProcess implements AutoCloseable {
    private static final Pattern LISTENING = Pattern.compile("listening on (http://\\S+)\\s");
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path log;
    private final String address;

    private ServerProcess(Map<String, String> environment, List<String> arguments) throws IOException {
        log = Files.createTempFile(Path.of("target"), "server", ".log");
        process = launch(environment, arguments, log);
        await(
                "the server to start",
                () -> !process.isAlive() || LISTENING.matcher(log()).find());
        Matcher listening = LISTENING.matcher(log());
        assertThat(listening.find()).as(log()).isTrue();
        address = listening.group(1);
    }

    static ServerProcess start(Map<String, String> environment, String... arguments) {
        try {
            return new ServerProcess(
                    environment,
                    Stream.concat(Stream.of(arguments), Stream.of("--port", "0"))
                            .toList());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Runs a command that must succeed, and returns all that it printed. */
    static String finish(Map<String, String> environment, String... arguments) throws IOException {
        Path log = Files.createTempFile(Path.of("target"), "command", ".log");
        Process command = launch(environment, List.of(arguments), log);
        await("the command to end", () -> !command.isAlive());
        assertThat(command.exitValue()).as(Files.readString(log)).isZero();
        return Files.readString(log);
    }

    private static Process launch(Map<String, String> environment, List<String> arguments, Path log)
            throws IOException {
        ProcessBuilder launcher = new ProcessBuilder(Stream.concat(Stream.of("../almanac"), arguments.stream())
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // The first would name the developer's own database, and the JVM announces the others.
        launcher.environment()
                .keySet()
                .removeIf(name -> name.startsWith("ALMANAC_") || name.matches(".*JAVA_(TOOL_)?OPTIONS"));
        launcher.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx1g");
        launcher.environment().putAll(environment);
        Process process = launcher.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        return process;
    }

    /** Waits for something that another process does. The limit only keeps a broken build from hanging. */
    static void await(String what, BooleanSupplier done) {
        Instant limit = Instant.now().plus(PATIENCE);
        while (!done.getAsBoolean()) {
            assertThat(Instant.now()).as("Waiting for " + what).isBefore(limit);
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    String address() {
        return address;
    }

    /** As kill -9 does. */
    void kill() {
        process.destroyForcibly();
        await("the server to die", () -> !process.isAlive());
    }

    RequestSpecification request() {
        return requestTo(address);
    }

    static RequestSpecification requestTo(String address) {
        return RestAssured.given()
                .config(RestAssured.config()
                        .httpClient(HttpClientConfig.httpClientConfig()
                                .setParam("http.socket.timeout", Math.toIntExact(PATIENCE.toMillis()))))
                .baseUri(address);
    }

    String log() {
        try {
            return Files.readString(log);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        process.destroy();
        await("the server to stop", () -> !process.isAlive());
    }
}
