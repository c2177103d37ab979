package dev.almanac.adapters.files.csv;

/**
 * Keeps spreadsheets from running a cell such as {@code =1+1}, by an apostrophe in front. Text that already has
 * apostrophes before such a start gets one more, so that reading can always take exactly one away.
 */
final class FormulaGuard {
    static final char MARK = '\'';

    private static final String FORMULA_STARTS = "=+-@\t\r";

    private FormulaGuard() {}

    static boolean isNeeded(CharSequence text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == MARK) {
            start++;
        }
        return start < text.length() && FORMULA_STARTS.indexOf(text.charAt(start)) >= 0;
    }
}
