package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import java.util.Locale;
import java.util.Set;

/** Reads the words for yes and no in English, German, French and Spanish. */
public final class Flags {
    private static final Set<String> YES =
            Set.of("true", "t", "yes", "y", "x", "wahr", "ja", "j", "vrai", "oui", "verdadero", "si", "sí");
    private static final Set<String> NO = Set.of("false", "f", "no", "n", "falsch", "nein", "faux", "non", "falso");

    private Flags() {}

    public static boolean isWord(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return YES.contains(word) || NO.contains(word);
    }

    /** Such a word, or 1 or 0. */
    public static boolean flag(CharSequence text) {
        String word = text.toString().toLowerCase(Locale.ROOT);
        if (!isWord(word) && !word.equals("1") && !word.equals("0")) {
            throw new BadInputException(
                    BadInputException.quote(text.toString()) + " is neither yes nor no.",
                    "Write yes or no, true or false, or 1 or 0.");
        }
        return YES.contains(word) || word.equals("1");
    }
}
