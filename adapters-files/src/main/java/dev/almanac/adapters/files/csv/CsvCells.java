package dev.almanac.adapters.files.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import dev.almanac.adapters.files.reading.Padding;
import dev.almanac.application.table.RowSource;
import java.util.Arrays;
import java.util.List;

/** The cells of the record that the parser last read, in buffers that serve for every record. */
final class CsvCells extends AbstractBaseCsvCallbackHandler<CsvCells> {
    static final int LONGEST_RECORD = 1 << 21;

    private char[] characters = new char[256];
    private Cell[] cells = new Cell[0];
    private int count;
    private int length;
    private int contentLength;

    @Override
    protected void handleBegin(long startingLineNumber) {
        count = 0;
        length = 0;
        contentLength = 0;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int size, boolean quoted) {
        length += size;
        if (index >= RowSource.MOST_COLUMNS || length > LONGEST_RECORD) {
            throw new IllegalStateException("The record is too long");
        }
        int from = offset;
        int until = offset + size;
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
        keep(index, buffer, from, until);
    }

    @Override
    protected CsvCells buildRecord() {
        return this;
    }

    long line() {
        return getStartingLineNumber();
    }

    int count() {
        return count;
    }

    boolean hasContent() {
        return contentLength > 0;
    }

    CharSequence get(int index) {
        return cells[index];
    }

    List<String> toList() {
        return Arrays.stream(cells, 0, count).map(Cell::toString).toList();
    }

    private void keep(int index, char[] buffer, int from, int until) {
        if (index == cells.length) {
            cells = Arrays.copyOf(cells, 2 * index + 8);
            for (int i = index; i < cells.length; i++) {
                cells[i] = new Cell();
            }
        }
        if (length > characters.length) {
            characters = Arrays.copyOf(characters, 2 * length);
        }
        Cell cell = cells[index];
        cell.start = contentLength;
        cell.size = until - from;
        System.arraycopy(buffer, from, characters, contentLength, cell.size);
        contentLength += cell.size;
        if (cell.size > 1 && buffer[from] == FormulaGuard.MARK && FormulaGuard.isNeeded(cell)) {
            cell.start++;
            cell.size--;
        }
        count = index + 1;
    }

    private final class Cell implements CharSequence {
        private int start;
        private int size;

        @Override
        public int length() {
            return size;
        }

        @Override
        public char charAt(int index) {
            return characters[start + index];
        }

        @Override
        public CharSequence subSequence(int from, int until) {
            return toString().substring(from, until);
        }

        @Override
        public String toString() {
            return new String(characters, start, size);
        }
    }
}
