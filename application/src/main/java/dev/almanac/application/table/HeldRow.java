package dev.almanac.application.table;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A copy of a row that was read ahead of its turn. */
final class HeldRow {
    private static final int OVERHEAD_BYTES = 120;

    /** The cells one after another, and then the position. */
    private final String text;

    private final int[] ends;
    private @Nullable BitSet numbers;

    HeldRow(RowSource rows) {
        StringBuilder cells = new StringBuilder();
        ends = new int[rows.width()];
        for (int column = 0; column < ends.length; column++) {
            ends[column] = cells.append(rows.cell(column)).length();
            if (rows.isNumber(column)) {
                numbers = numbers == null ? new BitSet() : numbers;
                numbers.set(column);
            }
        }
        text = cells.append(rows.position()).toString();
    }

    int width() {
        return ends.length;
    }

    String cell(int column) {
        return column < ends.length ? text.substring(startOf(column), ends[column]) : "";
    }

    boolean isNumber(int column) {
        return numbers != null && numbers.get(column);
    }

    String position() {
        return text.substring(startOf(ends.length));
    }

    /** About how much memory the row takes. */
    long bytes() {
        return OVERHEAD_BYTES + text.length() + (long) Integer.BYTES * ends.length;
    }

    private int startOf(int column) {
        return column == 0 ? 0 : ends[column - 1];
    }
}
