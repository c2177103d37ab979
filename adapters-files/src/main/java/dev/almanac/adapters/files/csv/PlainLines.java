package dev.almanac.adapters.files.csv;

import dev.almanac.application.table.RowCells;
import dev.almanac.application.table.RowSource;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;

/**
 * Splits lines at their delimiters for as long as there is nothing more to them, which is twice as quick as parsing
 * them. It stops before the first line that has a quote, is very long or has no end, and leaves the rest to the parser.
 */
final class PlainLines {
    /** Too small for a line with more than {@link RowSource#MOST_COLUMNS}. */
    private static final int BUFFER = 1 << 15;

    private final Reader text;
    private final char delimiter;
    private final RowCells cells;
    private final char[] buffer = new char[BUFFER];
    private int start;
    private int end;
    private long count;

    PlainLines(Reader text, char delimiter, RowCells cells) {
        this.text = text;
        this.delimiter = delimiter;
        this.cells = cells;
    }

    /** Shows the next line in the cells, if it is a plain one. */
    boolean next() throws IOException {
        int stop = split();
        // A carriage return may be half of a line's end, so the character after it must be there too.
        while (stop == end || (stop + 1 == end && buffer[stop] == '\r')) {
            if (!readMore()) {
                return false;
            }
            stop = split();
        }
        if (buffer[stop] == '"') {
            return false;
        }
        start = stop + (buffer[stop] == '\r' && buffer[stop + 1] == '\n' ? 2 : 1);
        count++;
        return true;
    }

    /** Of the lines so far. */
    long count() {
        return count;
    }

    /** The text after them. */
    Reader rest() throws IOException {
        PushbackReader rest = new PushbackReader(text, BUFFER);
        rest.unread(buffer, start, end - start);
        return rest;
    }

    /** Makes cells up to the first line end or quote, or the end of what has been read, and tells where that is. */
    private int split() {
        cells.clear();
        int from = start;
        while (true) {
            int until = endOfField(from);
            Field.addTo(cells, buffer, from, until, false);
            if (until == end || buffer[until] != delimiter) {
                return until;
            }
            from = until + 1;
        }
    }

    private int endOfField(int from) {
        int at = from;
        while (at < end && !endsField(buffer[at])) {
            at++;
        }
        return at;
    }

    private boolean endsField(char c) {
        return c == delimiter || (c <= '"' && (c == '\n' || c == '\r' || c == '"'));
    }

    private boolean readMore() throws IOException {
        end -= start;
        System.arraycopy(buffer, start, buffer, 0, end);
        start = 0;
        int read = end == BUFFER ? -1 : text.read(buffer, end, BUFFER - end);
        end += Math.max(0, read);
        return read >= 0;
    }
}
