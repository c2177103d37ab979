package dev.almanac.bootstrap.server;

import dev.almanac.adapters.files.inbox.Inbox;
import dev.almanac.adapters.persistence.queue.SchedulerQueue;
import dev.almanac.application.browsing.Digests;
import dev.almanac.application.faults.Chores;
import dev.almanac.application.faults.OutOfMemory;
import dev.almanac.application.history.DemandUploads;
import dev.almanac.application.inputs.InputUploads;
import dev.almanac.application.runs.RunRequests;
import dev.almanac.application.table.TableFormats;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** What a server does unasked: runs, schedules, the inbox, the gauges and the pages' digests. */
@Singleton
class Background {
    private static final Logger LOG = Logger.getLogger(Background.class);
    private static final int SECONDS_BETWEEN_TICKS = 3;
    private static final int SECONDS_BETWEEN_GAUGES = 15;
    private static final int SECONDS_BETWEEN_DIGESTS = 5;
    private static final int SECONDS_TO_FINISH = 30;

    private final ScheduledExecutorService timer = new Chores(4);
    private final SchedulerQueue queue;
    private final RunRequests requests;
    private final RunMetrics metrics;
    private final DemandUploads demand;
    private final InputUploads tables;
    private final TableFormats formats;
    private final Digests digests;
    private volatile boolean started;

    Background(
            SchedulerQueue queue,
            RunRequests requests,
            RunMetrics metrics,
            DemandUploads demand,
            InputUploads tables,
            TableFormats formats,
            Digests digests) {
        this.queue = queue;
        this.requests = requests;
        this.metrics = metrics;
        this.demand = demand;
        this.tables = tables;
        this.formats = formats;
        this.digests = digests;
    }

    void start(Optional<Path> inboxFolder, Duration stillness) {
        started = true;
        queue.start();
        repeat("The schedules could not be looked at", SECONDS_BETWEEN_TICKS, requests::tick);
        repeat("The gauges could not be read", SECONDS_BETWEEN_GAUGES, metrics::refresh);
        repeat("A run could not be read for the pages", SECONDS_BETWEEN_DIGESTS, digests::anticipate);
        inboxFolder
                .map(folder -> new Inbox(folder, stillness, demand, tables, formats))
                .ifPresent(inbox -> repeat(
                        "The inbox could not be read",
                        Math.max(1, stillness.toSeconds() / 3),
                        () -> inbox.poll(LOG::warn)));
    }

    /** Its chores are not interrupted, since H2 closes its file when a thread that is reading it is. */
    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        timer.shutdown();
        if (started) {
            queue.close();
        }
        timer.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It ends with the timer, and logs its own failures.
    private void repeat(String failed, long seconds, Runnable chore) {
        timer.scheduleWithFixedDelay(
                () -> {
                    try {
                        chore.run();
                    } catch (RuntimeException | OutOfMemoryError failure) {
                        LOG.warn(failed + ": " + (OutOfMemory.caused(failure) ? OutOfMemory.ADVICE : failure));
                    }
                },
                0,
                seconds,
                TimeUnit.SECONDS);
    }
}
