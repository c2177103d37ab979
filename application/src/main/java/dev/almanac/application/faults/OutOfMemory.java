package dev.almanac.application.faults;

import dev.almanac.application.table.Notes;
import org.jspecify.annotations.Nullable;

/** Tells a full heap from other failures, and says what to do about it. */
public final class OutOfMemory {
    /** Worded ahead, since there may be no room to do so when it is needed. */
    public static final String ADVICE = adviceFor(Runtime.getRuntime().maxMemory());

    /** A chain of causes may be a ring. */
    private static final int DEEPEST_CAUSE = 20;

    private OutOfMemory() {}

    /** Libraries wrap the error, and so does Java when it is thrown again while a resource is closed. */
    public static boolean caused(@Nullable Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
            if (cause instanceof OutOfMemoryError) {
                return true;
            }
            cause = cause.getCause();
        }
        return false;
    }

    static String adviceFor(long heapBytes) {
        long twiceInGigabytes = (long) Math.ceil(2.0 * heapBytes / (1 << 30));
        return "Out of memory: Almanac may use " + Notes.count(heapBytes >> 20, "megabyte")
                + ". Grant more, as in JAVA_OPTS=-Xmx" + twiceInGigabytes + "g, or work on less at a time.";
    }
}
