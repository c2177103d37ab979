package dev.almanac.application.faults;

import java.sql.SQLException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a database that is away, which passes, from other failures. */
public final class Outage {
    public static final String NOTICE = "The database cannot be reached.";
    public static final String ADVICE = NOTICE + " Try again once it is back.";

    /** The standard's class of connection faults, and PostgreSQL's states for stopping, crashing and starting. */
    private static final Pattern STATES = Pattern.compile("08...|57P0[123]");

    /** A chain of causes may be a ring. */
    private static final int DEEPEST_CAUSE = 20;

    private Outage() {}

    public static boolean caused(@Nullable Throwable failure) {
        return Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .anyMatch(cause -> cause instanceof SQLException sql
                        && STATES.matcher(String.valueOf(sql.getSQLState())).matches());
    }
}
