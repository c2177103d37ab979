package dev.almanac.application.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a table was stored.
 *
 * @param traits in words, such as "gzip", "semicolons" or "sheet Sales"
 * @param titleRows the rows with content above the header
 * @param suggestsDecimalComma whether the form is that of countries which write decimal commas
 * @param guesses what had to be assumed, as notes for the user
 * @param question what the user must settle before any row is read, such as which sheet is meant
 */
public record Storage(
        List<String> traits,
        int titleRows,
        boolean suggestsDecimalComma,
        List<String> guesses,
        @Nullable Question question) {
    static final Storage PLAIN = new Storage(List.of(), 0, false, List.of(), null);

    public Storage {
        traits = List.copyOf(traits);
        guesses = List.copyOf(guesses);
    }
}
