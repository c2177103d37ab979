package dev.almanac.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/** Watches how much of another JVM's heap is in use, by collecting its garbage every second. That slows it down. */
final class LiveHeap implements AutoCloseable {

    private static final Pattern TOTAL = Pattern.compile("Total +\\d+ +(\\d+)");

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final AtomicLong most = new AtomicLong();
    private final ScheduledFuture<?> watching;

    LiveHeap(long pid) {
        watching = timer.scheduleWithFixedDelay(
                () -> most.accumulateAndGet(bytesIn(pid), Math::max), 0, 1, TimeUnit.SECONDS);
    }

    double mostMegabytes() {
        assertThat(watching.isDone()).as("Whether jcmd has failed").isFalse();
        return most.get() / 1e6;
    }

    private static long bytesIn(long pid) {
        Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
        try (InputStream histogram = new ProcessBuilder(jcmd.toString(), Long.toString(pid), "GC.class_histogram")
                .start()
                .getInputStream()) {
            return TOTAL.matcher(new String(histogram.readAllBytes(), StandardCharsets.UTF_8))
                    .results()
                    .mapToLong(total -> Long.parseLong(total.group(1)))
                    .findFirst()
                    .orElseThrow();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
