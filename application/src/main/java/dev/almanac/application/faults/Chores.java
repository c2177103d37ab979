package dev.almanac.application.faults;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.jspecify.annotations.Nullable;

/**
 * Threads for work that must never end unnoticed. An ordinary pool keeps a failure in a future that nobody reads, and a
 * full heap defeats even a task that logs all its failures. Here the failure reaches the thread's handler.
 */
public final class Chores extends ScheduledThreadPoolExecutor {
    public Chores(int threads) {
        super(threads);
    }

    @Override
    protected void afterExecute(Runnable task, @Nullable Throwable unused) {
        if (task instanceof Future<?> outcome && outcome.isDone() && !outcome.isCancelled()) {
            try {
                outcome.get();
            } catch (ExecutionException failed) {
                throw new IllegalStateException("A chore has ended", failed.getCause());
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
