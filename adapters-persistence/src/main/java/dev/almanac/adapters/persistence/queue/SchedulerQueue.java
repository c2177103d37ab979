package dev.almanac.adapters.persistence.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.almanac.adapters.persistence.database.Database;
import dev.almanac.application.runs.RunQueue;
import dev.almanac.application.runs.Runner;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import javax.sql.DataSource;

/**
 * One task for each data set that has runs to do. db-scheduler gives it to one server at a time, and to another when
 * that one's heartbeats stop.
 */
public final class SchedulerQueue implements RunQueue, AutoCloseable {
    private static final Duration TICK = Duration.ofSeconds(3);
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);
    private static final Duration RETRY = Duration.ofSeconds(15);
    private static final int MISSED_HEARTBEATS = 4;

    /** Each run uses all cores, so more at once would only share them. A short run should still pass a long one. */
    private static final int THREADS = 3;

    private final DataSource database;
    private final Task<Void> runs;
    private final Scheduler scheduler;

    public SchedulerQueue(DataSource database, Runner runner, Runnable tick) {
        this.database = database;
        runs = Tasks.custom("runs", Void.class)
                .onDeadExecutionRevive()
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .execute((task, context) -> {
                    runner.work(task.getId(), context.getSchedulerState()::isShuttingDown);
                    // A run that was asked for just now, or left for a shutdown, gets its task from the next tick.
                    return (complete, operations) -> operations.remove();
                });
        SchedulerBuilder builder = Scheduler.create(database, runs)
                .startTasks(Tasks.recurring("tick", FixedDelay.of(TICK)).execute((task, context) -> tick.run()))
                .threads(THREADS)
                .pollingInterval(Duration.ofSeconds(1))
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(30))
                .enableImmediateExecution();
        scheduler = (Database.configured() == Database.H2
                        ? builder.jdbcCustomization(new DefaultJdbcCustomization(true))
                        : builder)
                .build();
    }

    public void start() {
        if (Database.configured() == Database.H2) {
            forgetTasks();
        }
        scheduler.start();
    }

    @Override
    public void wake(String dataset) {
        scheduler.scheduleIfNotExists(runs.instance(dataset), Instant.now());
    }

    /** Waits for each run to reach the end of its current partition. */
    @Override
    public void close() {
        scheduler.stop();
    }

    /** No other server can have H2, so nobody need wait for heartbeats. The first tick finds the runs that are left. */
    private void forgetTasks() {
        try (Connection connection = database.getConnection();
                PreparedStatement all = connection.prepareStatement("delete from scheduled_tasks")) {
            all.executeUpdate();
        } catch (SQLException failure) {
            throw new IllegalStateException("The queue of runs cannot be read", failure);
        }
    }
}
