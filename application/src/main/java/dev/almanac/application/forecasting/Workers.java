package dev.almanac.application.forecasting;

import dev.almanac.domain.input.BadInputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;

/** Spreads work on many series over threads, and hands on the results in order, holding only a few at a time. */
public record Workers(int threads, Progress progress) {
    public static final int MOST_THREADS = 1024;

    /** Enough series in a task to outweigh its cost, and enough tasks waiting to keep every thread busy. */
    private static final int LARGEST_BATCH = 64;

    private static final int BATCHES_PER_THREAD = 4;

    public Workers {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException(
                    "Work cannot run on " + threads + " threads.", "Give --threads from 1 to " + MOST_THREADS + ".");
        }
    }

    public Workers(int threads) {
        this(threads, Progress.UNSEEN);
    }

    public static Workers onAllCores() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    /** Does the work on other threads, and calls {@code then} on this one, in the order of the items. */
    public <T, R> void inOrder(List<T> items, Function<T, R> work, Consumer<R> then) {
        int window = threads * BATCHES_PER_THREAD;
        int batchSize = Math.max(1, Math.min(LARGEST_BATCH, items.size() / (4 * window)));
        AtomicLong done = new AtomicLong();
        Consumer<List<R>> handOn = results -> {
            results.forEach(then);
            progress.reach(done.addAndGet(results.size()), items.size());
        };
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<Future<List<R>>> running = new ArrayDeque<>();
            for (int from = 0; from < items.size(); from += batchSize) {
                List<T> batch = items.subList(from, Math.min(items.size(), from + batchSize));
                running.add(pool.submit(() -> batch.stream().map(work).toList()));
                if (running.size() == window) {
                    handOn.accept(resultOf(running.remove()));
                }
            }
            running.forEach(batch -> handOn.accept(resultOf(batch)));
        } finally {
            pool.shutdownNow();
        }
    }

    /** Does the work on other threads, in any order. */
    public <T> void forEach(List<T> items, Consumer<T> work) {
        inOrder(
                items,
                item -> {
                    work.accept(item);
                    return item;
                },
                done -> {});
    }

    private static <R> R resultOf(Future<R> task) {
        try {
            return task.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }
}
