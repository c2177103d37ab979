package dev.almanac.adapters.files.csv;

import dev.almanac.adapters.files.reading.Padding;
import dev.almanac.application.table.RowCells;
import java.nio.CharBuffer;

/** Makes a cell of what stands between two delimiters, by taking off its padding and guards. */
final class Field {
    private Field() {}

    /** {@code quoted} says that the parser has taken quotes off it already. */
    static void addTo(RowCells cells, char[] buffer, int from, int until, boolean quoted) {
        if (from == until || (isBare(buffer[from]) && isBare(buffer[until - 1]))) {
            cells.add(buffer, from, until);
        } else {
            addUnwrapped(cells, buffer, from, until, quoted);
        }
    }

    /** True of digits, ASCII letters and most signs, and of no padding, quote or guard. */
    private static boolean isBare(char c) {
        return c > FormulaGuard.MARK && c <= '~';
    }

    private static void addUnwrapped(RowCells cells, char[] buffer, int start, int end, boolean quoted) {
        int from = start;
        int until = end;
        while (from < until && Padding.includes(buffer[from])) {
            from++;
        }
        while (from < until && Padding.includes(buffer[until - 1])) {
            until--;
        }
        if (!quoted && until - from > 1 && buffer[until - 1] == '"') {
            // Quotes after a space, or ="007", by which exports keep a spreadsheet from dropping the zeros.
            int quote = buffer[from] == '=' && until - from > 2 ? from + 1 : from;
            if (buffer[quote] == '"') {
                from = quote + 1;
                until--;
            }
        }
        boolean guarded = until - from > 1
                && buffer[from] == FormulaGuard.MARK
                && FormulaGuard.isNeeded(CharBuffer.wrap(buffer, from, until - from));
        cells.add(buffer, guarded ? from + 1 : from, until);
    }
}
