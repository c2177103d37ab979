package dev.almanac.adapters.files.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;

/** The cells of the record that the parser last read, in buffers that serve for every record. */
final class CsvCells extends AbstractBaseCsvCallbackHandler<CsvCells> {
    static final int MOST_COLUMNS = 10_000;
    static final int LONGEST_RECORD = 1 << 20;

    private static final char UNDECODABLE = '\uFFFD';

    private final List<CharBuffer> cells = new ArrayList<>();
    private int count;
    private int filled;
    private int length;
    private boolean text;

    @Override
    protected void handleBegin(long startingLineNumber) {
        count = 0;
        filled = 0;
        length = 0;
        text = true;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int size, boolean quoted) {
        length += size;
        if (index >= MOST_COLUMNS || length > LONGEST_RECORD) {
            throw new IllegalStateException("The record is too long");
        }
        int from = offset;
        int until = offset + size;
        while (from < until && isSpace(buffer[from])) {
            from++;
        }
        while (from < until && isSpace(buffer[until - 1])) {
            until--;
        }
        for (int i = from; i < until; i++) {
            text &= buffer[i] != UNDECODABLE && buffer[i] != 0;
        }
        CharBuffer cell =
                emptyCell(index, until - from).put(buffer, from, until - from).flip();
        if (FormulaGuard.isPresent(cell)) {
            cell.position(1);
        }
        count = index + 1;
        filled = from < until ? count : filled;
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

    /** How many cells there are up to the last that is not empty. */
    int filled() {
        return filled;
    }

    /** Whether all of the record could be decoded. */
    boolean isText() {
        return text;
    }

    CharSequence get(int index) {
        return cells.get(index);
    }

    private CharBuffer emptyCell(int index, int capacity) {
        if (index == cells.size()) {
            cells.add(CharBuffer.allocate(capacity));
        } else if (cells.get(index).capacity() < capacity) {
            cells.set(index, CharBuffer.allocate(2 * capacity));
        }
        return cells.get(index).clear();
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == '\u00A0';
    }
}
