package dev.almanac.application.dataset;

import dev.almanac.domain.input.BadInputException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;

/** Port: reads cron expressions. It knows nothing of time zones. */
@FunctionalInterface
public interface Cron {
    /**
     * The first time after the given one that the expression names.
     *
     * @throws BadInputException if it is no cron expression, or names no time
     */
    LocalDateTime next(String expression, LocalDateTime after);

    /**
     * The same on a zone's wall clock. A time that the clocks skip comes as much later as they jump, and one that they
     * repeat comes the first time only.
     */
    default Instant next(String expression, ZoneId zone, Instant after) {
        LocalDateTime time = LocalDateTime.ofInstant(after, zone);
        do {
            time = next(expression, time);
        } while (!time.atZone(zone).toInstant().isAfter(after));
        return time.atZone(zone).toInstant();
    }
}
