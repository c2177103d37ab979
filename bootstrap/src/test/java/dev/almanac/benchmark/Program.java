package dev.almanac.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process of Almanac, started as a user starts it. */
final class Program implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofMinutes(60);

    private final Instant started = Instant.now();
    private final Process process;
    private final Path log;
    private Duration cpu = Duration.ZERO;

    /** The heap is 2 GB unless {@code JAVA_OPTS} says otherwise. */
    Program(Path folder, Map<String, String> environment, Object... arguments) throws IOException {
        log = Files.createTempFile(folder, "almanac", ".log");
        ProcessBuilder launcher = new ProcessBuilder(Stream.concat(
                                Stream.of("../almanac"), Stream.of(arguments).map(String::valueOf))
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        launcher.environment().keySet().removeIf(name -> name.startsWith("ALMANAC_"));
        launcher.environment().put("ALMANAC_LIMITS_MEGABYTES", "100000"); // A history goes up in one piece.
        launcher.environment().putAll(environment);
        launcher.environment().merge("JAVA_OPTS", "-Xmx2g", (given, heap) -> heap + " " + given);
        process = launcher.start();
    }

    /** Runs a command from start to end. */
    static Cost run(Path folder, Object... arguments) throws IOException, InterruptedException {
        try (Program program = new Program(folder, Map.of(), arguments)) {
            // An ended process no longer tells its CPU time, so the last reading before the end must do.
            while (!program.process.waitFor(10, TimeUnit.MILLISECONDS)) {
                program.requirePatience();
                program.cpu();
            }
            if (program.process.exitValue() != 0) {
                throw new IllegalStateException(Files.readString(program.log));
            }
            return new Cost(Duration.between(program.started, Instant.now()), program.cpu);
        }
    }

    /** Waits for the pattern in what the program prints, and gives its first group. */
    String awaitOutput(Pattern pattern) throws IOException, InterruptedException {
        do {
            requirePatience();
            Matcher found = pattern.matcher(Files.readString(log));
            if (found.find()) {
                return found.group(1);
            }
        } while (!process.waitFor(50, TimeUnit.MILLISECONDS));
        throw new IllegalStateException(Files.readString(log));
    }

    /** Of all its threads since the start, the compiler's and the collector's included. */
    Duration cpu() {
        process.info().totalCpuDuration().ifPresent(total -> cpu = total);
        return cpu;
    }

    long pid() {
        return process.pid();
    }

    void requirePatience() {
        if (Instant.now().isAfter(started.plus(PATIENCE))) {
            throw new IllegalStateException("Almanac has not finished after " + PATIENCE.toMinutes() + " minutes.");
        }
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
