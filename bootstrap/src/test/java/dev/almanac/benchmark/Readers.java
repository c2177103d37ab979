package dev.almanac.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;

/** Clients that each read one random series' forecast after another, without a pause, until they are stopped. */
final class Readers {

    private static final int CLIENTS = 32;
    private static final int MOST_READS_EACH = 100_000;

    private final long start = System.nanoTime();
    private final Queue<Long> nanos = new ConcurrentLinkedQueue<>();
    private final Queue<String> errors = new ConcurrentLinkedQueue<>();
    private final List<Thread> clients;
    private volatile boolean stopped;

    Readers(Server server, int series) {
        clients = IntStream.range(0, CLIENTS)
                .mapToObj(client -> new Thread(() -> read(server, series, new Random(client))))
                .toList();
        clients.forEach(Thread::start);
    }

    /** Says what they got. */
    String stop() throws InterruptedException {
        stopped = true;
        for (Thread client : clients) {
            client.join();
        }
        long[] sorted = nanos.stream().mapToLong(Long::longValue).sorted().toArray();
        return String.format(
                Locale.ROOT,
                "%d clients, %,d reads, %.0f a second, median %.0f ms, p99 %.0f ms, %d errors%s",
                CLIENTS,
                sorted.length,
                sorted.length / ((System.nanoTime() - start) / 1e9),
                sorted[sorted.length / 2] / 1e6,
                sorted[(int) (0.99 * sorted.length)] / 1e6,
                errors.size(),
                errors.isEmpty() ? "" : ", the first: " + errors.peek());
    }

    private void read(Server server, int series, Random chance) {
        for (int read = 0; read < MOST_READS_EACH && !stopped; read++) {
            int index = chance.nextInt(series);
            long before = System.nanoTime();
            try {
                String answer = server.forecastOf(index);
                if (!answer.contains(SyntheticDemand.itemOf(index))) {
                    errors.add(answer);
                }
            } catch (IOException | InterruptedException failure) {
                errors.add(failure.toString());
            }
            nanos.add(System.nanoTime() - before);
        }
    }
}
