package dev.almanac.application.table;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A copy of a row that was read ahead of its turn. */
final class HeldRow {
    private static final int OVERHEAD_BYTES = 120;

    /** The cells one after another, and then the position. */
    private final String text;

    private final int[] bounds;
    private @Nullable BitSet numbers;

    HeldRow(RowSource rows) {
        StringBuilder cells = new StringBuilder();
        bounds = new int[rows.width() + 1];
        for (int column = 0; column < width(); column++) {
            bounds[column + 1] = cells.append(rows.cell(column)).length();
            if (rows.isNumber(column)) {
                numbers = numbers == null ? new BitSet() : numbers;
                numbers.set(column);
            }
        }
        text = cells.append(rows.position()).toString();
    }

    int width() {
        return bounds.length - 1;
    }

    String cell(int column) {
        return column < width() ? text.substring(bounds[column], bounds[column + 1]) : "";
    }

    void showIn(RowCells cells) {
        char[] characters = text.toCharArray();
        cells.clear();
        for (int column = 0; column < width(); column++) {
            cells.add(characters, bounds[column], bounds[column + 1]);
        }
    }

    boolean isNumber(int column) {
        return numbers != null && numbers.get(column);
    }

    String position() {
        return text.substring(bounds[width()]);
    }

    /** About how much memory the row takes. */
    long bytes() {
        return OVERHEAD_BYTES + text.length() + (long) Integer.BYTES * width();
    }
}
