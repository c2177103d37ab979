package dev.almanac.adapters.persistence.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.almanac.adapters.persistence.database.Database;
import dev.almanac.application.faults.Chores;
import dev.almanac.application.runs.RunQueue;
import dev.almanac.application.runs.Runner;
import dev.almanac.application.runs.Step;
import dev.almanac.application.store.Run;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import javax.sql.DataSource;

/**
 * One task for each step of a run. db-scheduler gives it to one server at a time, and to another when that one's
 * heartbeats stop.
 */
public final class SchedulerQueue implements RunQueue, AutoCloseable {
    private static final String TASK = "step";
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int MISSED_HEARTBEATS = 5;

    /** No other server could take over, and a heartbeat may wait for its turn behind a long statement. */
    private static final int MISSED_HEARTBEATS_ON_H2 = 100;

    private static final Duration FIRST_RETRY = Duration.ofSeconds(5);
    private static final double BACKOFF = 4;

    private final DataSource database;
    private final Runner runner;
    private final BiConsumer<Step, Duration> performed;
    private final Task<Void> steps;
    private final Scheduler scheduler;

    /** @param performed hears how long each step took on this server */
    public SchedulerQueue(DataSource database, Runner runner, BiConsumer<Step, Duration> performed) {
        this.database = database;
        this.runner = runner;
        this.performed = performed;
        steps = Tasks.custom(TASK, Void.class)
                .onDeadExecutionRevive()
                .onFailure(new FailureHandler.ExponentialBackoffFailureHandler<>(FIRST_RETRY, BACKOFF))
                .execute((task, context) -> perform(StepIds.parse(task.getId()), context));
        SchedulerBuilder builder = Scheduler.create(database, steps)
                .threads(runner.stepsAtOnce())
                .dueExecutor(new Chores(1))
                .housekeeperExecutor(new Chores(3))
                .pollingInterval(Duration.ofSeconds(1))
                .heartbeatInterval(HEARTBEAT)
                .shutdownMaxWait(Duration.ofSeconds(30))
                .enablePriority()
                .enableImmediateExecution();
        // On PostgreSQL a server takes as many steps as it has free threads, and passes over those being taken.
        // That needs the generic way: in the single statement, the planner may repeat the subquery that has the limit.
        scheduler = (Database.configured() == Database.H2
                        ? builder.jdbcCustomization(new DefaultJdbcCustomization(true))
                                .missedHeartbeatsLimit(MISSED_HEARTBEATS_ON_H2)
                        : builder.jdbcCustomization(new PostgreSqlJdbcCustomization(true, false))
                                .pollUsingLockAndFetch(0.99, 1)
                                .missedHeartbeatsLimit(MISSED_HEARTBEATS))
                .build();
    }

    public void start() {
        if (Database.configured() == Database.H2) {
            expireHeartbeats();
        }
        scheduler.start();
    }

    @Override
    public void wake(Run run) {
        if (!holdsStepsOf(run)) {
            runner.due(run).forEach(this::schedule);
        }
    }

    /** Waits for the steps under way to end or give way. */
    @Override
    public void close() {
        scheduler.stop();
    }

    /** A task is removed only after those that follow it are queued, so a crash between the two repeats it. */
    private CompletionHandler<Void> perform(Step step, ExecutionContext context) {
        BooleanSupplier stopping = context.getSchedulerState()::isShuttingDown;
        long start = System.nanoTime();
        List<Step> next = runner.perform(step, context.getExecution().consecutiveFailures, stopping);
        if (stopping.getAsBoolean()) {
            return (complete, task) -> task.reschedule(complete, Instant.now());
        }
        next.forEach(this::schedule);
        performed.accept(step, Duration.ofNanos(System.nanoTime() - start));
        return (complete, task) -> task.remove();
    }

    /** Low partitions go first, so that a short run passes a long one. */
    private void schedule(Step step) {
        scheduler.scheduleIfNotExists(
                steps.instanceBuilder(StepIds.of(step))
                        .priority(Math.max(0, Short.MAX_VALUE - step.part()))
                        .build(),
                Instant.now());
    }

    private boolean holdsStepsOf(Run run) {
        try (Connection connection = database.getConnection();
                PreparedStatement query = connection.prepareStatement(
                        "select 1 from scheduled_tasks where task_name = ? and task_instance like ? escape '!' limit 1")) {
            query.setString(1, TASK);
            query.setString(2, StepIds.prefixOf(run).replace("_", "!_") + "%");
            try (ResultSet rows = query.executeQuery()) {
                return rows.next();
            }
        } catch (SQLException failure) {
            throw new IllegalStateException("The queue of runs cannot be read", failure);
        }
    }

    /** No other server can have H2, so whoever had picked a task is dead, and nobody need wait to find that out. */
    private void expireHeartbeats() {
        try (Connection connection = database.getConnection();
                PreparedStatement picked = connection.prepareStatement(
                        "update scheduled_tasks set last_heartbeat = timestamp with time zone '2000-01-01 00:00:00+00' where picked")) {
            picked.executeUpdate();
        } catch (SQLException failure) {
            throw new IllegalStateException("The queue of runs cannot be written", failure);
        }
    }
}
