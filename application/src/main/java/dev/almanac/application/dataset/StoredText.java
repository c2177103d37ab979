package dev.almanac.application.dataset;

import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.SeriesKey;

/** What users' text must be like for every store to keep it. */
public final class StoredText {
    private static final int LONGEST = 2000;

    /** A key must fit in an entry of a database's index, at three bytes to a character. */
    private static final int LONGEST_KEY = 500;

    private StoredText() {}

    public static String check(String text) {
        if (text.length() > LONGEST) {
            throw new BadInputException(
                    BadInputException.quote(text) + " is too long.", "Keep it within " + LONGEST + " characters.");
        }
        if (text.chars().anyMatch(character -> character < '\t')) {
            throw new BadInputException(BadInputException.quote(text) + " holds a control character.", "Remove it.");
        }
        return text;
    }

    public static SeriesKey check(SeriesKey key) {
        String whole = check(String.join("/", key.values()));
        if (whole.length() > LONGEST_KEY) {
            throw new BadInputException(
                    "The key " + BadInputException.quote(whole) + " is too long.",
                    "Keep its parts together within " + LONGEST_KEY + " characters.");
        }
        return key;
    }
}
