package dev.almanac.adapters.persistence.queue;

import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.schedule.CronSchedule;
import com.github.kagkarlsson.scheduler.task.schedule.CronStyle;
import dev.almanac.application.dataset.Cron;
import dev.almanac.domain.input.BadInputException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;

/** Cron as Unix has it, or with a sixth field in front for the second. UTC stands in for a clock that never jumps. */
public final class SchedulerCron implements Cron {
    private static final int UNIX_FIELDS = 5;

    @Override
    public LocalDateTime next(String expression, LocalDateTime after) {
        try {
            CronStyle style = expression.split("\\s+").length == UNIX_FIELDS ? CronStyle.UNIX : CronStyle.SPRING53;
            CronSchedule schedule = new CronSchedule(expression, ZoneOffset.UTC, style);
            Instant from = after.toInstant(ZoneOffset.UTC).truncatedTo(ChronoUnit.SECONDS);
            Instant next = schedule.isDisabled()
                    ? from
                    : schedule.getNextExecutionTime(ExecutionComplete.simulatedSuccess(from));
            if (next.isAfter(from) && next.isBefore(from.plus(Duration.ofDays(3660)))) {
                return LocalDateTime.ofInstant(next, ZoneOffset.UTC);
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            throw refusal(expression);
        }
        throw refusal(expression);
    }

    private static BadInputException refusal(String expression) {
        return new BadInputException(
                BadInputException.quote(expression) + " is not a cron expression that names a time.",
                "Give minute, hour, day, month and weekday, such as 0 2 * * * for two o'clock each night.");
    }
}
