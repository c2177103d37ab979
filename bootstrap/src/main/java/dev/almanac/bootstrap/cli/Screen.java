package dev.almanac.bootstrap.cli;

import java.util.Locale;

/** What of a command's output a user is watching on a terminal. */
public enum Screen {
    /** Notes go to a file, or results into a pipe whose reader may write anywhere. */
    NOTHING,
    /** Standard error is a terminal, and standard output a file. */
    NOTES,
    /** Both are a terminal. */
    RESULTS;

    /** As the start script has found it. Java itself can only tell whether input and output are both a terminal. */
    public static Screen ofThisProcess() {
        String found = System.getProperty("almanac.screen");
        if (found == null) {
            return hasConsole() ? RESULTS : NOTHING;
        }
        return valueOf(found.toUpperCase(Locale.ROOT));
    }

    @SuppressWarnings("SystemConsoleNull") // The Windows script asks for the console that is null in a pipe.
    private static boolean hasConsole() {
        return System.console() != null;
    }
}
