package dev.almanac.adapters.files.reading;

import dev.almanac.application.table.Meaning;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the header among the first rows with content, under any title lines. */
public final class HeaderSearch {
    /** How many rows to give: the titles, the header, and enough rows to show how wide the table is. */
    public static final int ROWS = 60;

    private static final int NAMES_TO_BE_SURE = 2;

    private HeaderSearch() {}

    /** The row with most of the usual names, or else the first that is as wide as the table. */
    public static int headerAmong(List<List<String>> rows) {
        int[] filled = rows.stream().mapToInt(HeaderSearch::filled).toArray();
        int[] lower =
                Arrays.stream(filled, filled.length / 2, filled.length).sorted().toArray();
        int body = lower[lower.length / 2];
        int best = 0;
        int mostNames = 0;
        for (int row = 0; row < rows.size(); row++) {
            int names = 2 * filled[row] >= body ? usualNames(rows.get(row)) : 0;
            if (names > mostNames) {
                best = row;
                mostNames = names;
            }
        }
        if (mostNames >= NAMES_TO_BE_SURE) {
            return best;
        }
        // An index or the corner of a pivot table may be without a name.
        int least = Math.max(Math.min(2, body), body - 1);
        return IntStream.range(0, rows.size())
                .filter(row -> filled[row] >= least)
                .findFirst()
                .orElse(0);
    }

    /** How many cells are usual names of columns. A label such as "Store:" belongs to a title. */
    public static int usualNames(List<String> row) {
        return (int) row.stream()
                .filter(cell -> !cell.isEmpty() && Character.isLetter(cell.charAt(0)) && !cell.endsWith(":"))
                .filter(Meaning::isUsualName)
                .count();
    }

    private static int filled(List<String> row) {
        return (int) row.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
