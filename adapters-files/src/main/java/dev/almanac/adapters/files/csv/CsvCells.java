package dev.almanac.adapters.files.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import dev.almanac.application.table.RowCells;
import dev.almanac.application.table.RowSource;

/** Shows the record that the parser last read as cells, in a buffer that serves for every record. */
final class CsvCells extends AbstractBaseCsvCallbackHandler<RowCells> {
    static final int LONGEST_RECORD = 1 << 21;

    private final RowCells cells;
    private char[] characters = new char[256];
    private int length;

    CsvCells(RowCells cells) {
        this.cells = cells;
    }

    @Override
    protected void handleBegin(long startingLineNumber) {
        cells.clear();
        length = 0;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int size, boolean quoted) {
        int start = length;
        length += size;
        if (index >= RowSource.MOST_COLUMNS || length > LONGEST_RECORD) {
            throw new IllegalStateException("The record is too long");
        }
        if (length > characters.length) {
            // The record's earlier cells go on showing the old buffer.
            characters = new char[2 * length];
        }
        System.arraycopy(buffer, offset, characters, start, size);
        Field.addTo(cells, characters, start, length, quoted);
    }

    @Override
    protected RowCells buildRecord() {
        return cells;
    }

    /** From 1. */
    long line() {
        return Math.max(1, getStartingLineNumber());
    }
}
