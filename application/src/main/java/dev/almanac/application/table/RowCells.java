package dev.almanac.application.table;

import java.util.Arrays;
import java.util.List;

/** The cells of the current row. The same objects show one row after another. */
public final class RowCells {
    private static final Cell EMPTY = new Cell();

    private Cell[] cells = {};
    private int count;

    public void clear() {
        count = 0;
    }

    /** Adds a cell that shows these characters. They are not copied. */
    public void add(char[] buffer, int from, int until) {
        if (count == cells.length) {
            widen();
        }
        cells[count++].show(buffer, from, until);
    }

    public int count() {
        return count;
    }

    /** Past the row's end, an empty cell. */
    public Cell get(int column) {
        return column < count ? cells[column] : EMPTY;
    }

    public boolean hasContent() {
        int column = 0;
        while (column < count && cells[column].isEmpty()) {
            column++;
        }
        return column < count;
    }

    public List<String> toList() {
        return Arrays.stream(cells, 0, count).map(Cell::toString).toList();
    }

    private void widen() {
        cells = Arrays.copyOf(cells, 2 * count + 8);
        for (int column = count; column < cells.length; column++) {
            cells[column] = new Cell();
        }
    }
}
