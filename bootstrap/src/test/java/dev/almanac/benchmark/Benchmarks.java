package dev.almanac.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks that {@code -Dbenchmark=NAME,NAME=SERIES,…} names. docs/benchmarks.md says what each measures. */
public final class Benchmarks {

    @FunctionalInterface
    private interface Work {
        void run(Path folder, int series) throws Exception;
    }

    private record Scenario(int series, Work work) {}

    private static final Map<String, Scenario> BY_NAME = new TreeMap<>(Map.of(
            "ets", new Scenario(20_000, (folder, series) -> new CommandBenchmarks(folder).againstEts(series)),
            "daily", new Scenario(100_000, (folder, series) -> new CommandBenchmarks(folder).daily(series)),
            "weekly", new Scenario(100_000, (folder, series) -> new CommandBenchmarks(folder).weeklyPlan(series)),
            "growth", new Scenario(10_000, (folder, series) -> new CommandBenchmarks(folder).growth(series)),
            "threads", new Scenario(20_000, (folder, series) -> ThreadsBenchmark.run(series)),
            "h2", new Scenario(100_000, (folder, series) -> new ServerBenchmarks(folder).onH2(series)),
            "postgresql", new Scenario(100_000, (folder, series) -> new ServerBenchmarks(folder).onPostgres(series)),
            "memory", new Scenario(100_000, (folder, series) -> new ServerBenchmarks(folder).memory(series)),
            "crash", new Scenario(20_000, (folder, series) -> new ServerBenchmarks(folder).crash(series)),
            "kernels", new Scenario(0, (folder, series) -> kernels())));

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        List<String[]> chosen = Stream.of(arguments[0].split(","))
                .map(choice -> choice.split("="))
                .toList();
        chosen.forEach(
                choice -> assertThat(choice[0]).as("The benchmark's name").isIn(BY_NAME.keySet()));
        report("%d cores, Java %s", Runtime.getRuntime().availableProcessors(), Runtime.version());
        for (String[] choice : chosen) {
            Scenario scenario = BY_NAME.get(choice[0]);
            Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmark");
            try {
                report("%n== %s", choice[0]);
                scenario.work().run(folder, choice.length > 1 ? Integer.parseInt(choice[1]) : scenario.series());
            } finally {
                delete(folder);
            }
        }
    }

    @FormatMethod
    static void report(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    private static void kernels() throws RunnerException {
        new Runner(new OptionsBuilder()
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MICROSECONDS)
                        .forks(1)
                        .warmupIterations(4)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .shouldFailOnError(true)
                        .build())
                .run();
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
