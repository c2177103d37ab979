package dev.almanac.domain.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds the names that a user may have meant. */
public final class Spelling {
    private static final int MOST_SUGGESTIONS = 5;

    private Spelling() {}

    /** The closest of {@code known}, ignoring case; empty if even those are more than a slip away. */
    public static List<String> nearest(String typed, Collection<String> known) {
        int slip = 1 + typed.length() / 5;
        SortedMap<Integer, List<String>> byDistance = new TreeMap<>();
        for (String name : known) {
            if (Math.abs(name.length() - typed.length()) <= slip) {
                int distance = distance(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
                byDistance
                        .computeIfAbsent(distance, unused -> new ArrayList<>())
                        .add(name);
            }
        }
        return byDistance.headMap(slip + 1).values().stream()
                .limit(1)
                .flatMap(List::stream)
                .limit(MOST_SUGGESTIONS)
                .toList();
    }

    /** A remedy that suggests a near name if there is one, and lists all the valid ones. */
    public static String chooseFrom(String typed, Collection<String> known) {
        List<String> near = nearest(typed, known);
        String suggestion = near.isEmpty() ? "" : "Did you mean " + String.join(" or ", near) + "? ";
        return suggestion + "Use one of: " + String.join(", ", known) + ".";
    }

    /** The word by which users name an enum constant: {@code DAY_OF_WEEK} is {@code day-of-week}. */
    public static String wordFor(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A weekday or month as English writes it: {@code MONDAY} is {@code Monday}. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().charAt(0) + wordFor(constant).substring(1);
    }

    /** The constant that a word names, in any case. {@code what} says what it should be: "a period". */
    public static <E extends Enum<E>> E constantFor(String word, Class<E> type, String what) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words = constants.stream().map(Spelling::wordFor).toList();
        int found = words.indexOf(word.strip().toLowerCase(Locale.ROOT));
        if (found < 0) {
            throw new BadInputException(
                    BadInputException.quote(word) + " is not " + what + ".", chooseFrom(word, words));
        }
        return constants.get(found);
    }

    /** Edit distance in which swapping two neighbours is one edit (optimal string alignment). */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
