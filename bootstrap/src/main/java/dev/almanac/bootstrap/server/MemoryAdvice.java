package dev.almanac.bootstrap.server;

import dev.almanac.application.memory.OutOfMemory;
import io.quarkus.logging.LoggingFilter;
import java.util.logging.Filter;
import java.util.logging.LogRecord;

/** Where a library logs a full heap, puts the remedy in place of a stack trace that would say nothing. */
@LoggingFilter(name = "memory-advice")
public final class MemoryAdvice implements Filter {
    @Override
    public boolean isLoggable(LogRecord entry) {
        if (OutOfMemory.caused(entry.getThrown())) {
            entry.setThrown(null);
            entry.setMessage(OutOfMemory.ADVICE);
        }
        return true;
    }
}
