package dev.almanac.bootstrap.server;

import dev.almanac.application.faults.OutOfMemory;
import dev.almanac.application.faults.Outage;
import io.quarkus.logging.LoggingFilter;
import java.util.logging.Filter;
import java.util.logging.LogRecord;

/** Where a full heap or an absent database is logged, says so in place of a stack trace that would say nothing. */
@LoggingFilter(name = "plain-faults")
public final class PlainFaults implements Filter {
    @Override
    public boolean isLoggable(LogRecord entry) {
        if (OutOfMemory.caused(entry.getThrown())) {
            entry.setThrown(null);
            entry.setMessage(OutOfMemory.ADVICE);
        } else if (Outage.caused(entry.getThrown())) {
            entry.setThrown(null);
            entry.setMessage(Outage.NOTICE);
        }
        return true;
    }
}
