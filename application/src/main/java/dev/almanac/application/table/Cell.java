package dev.almanac.application.table;

/**
 * The text of a cell, as a window on a buffer that serves for many rows. A table hands on all its cells as this one
 * class, so that the code that reads them compiles to plain array accesses.
 */
public final class Cell implements CharSequence {
    private char[] buffer = {};
    private int start;
    private int length;

    Cell() {}

    /** The text itself if it is a cell, or else a copy. */
    static Cell of(CharSequence text) {
        return text instanceof Cell cell
                ? cell
                : new Cell().show(text.toString().toCharArray(), 0, text.length());
    }

    Cell show(char[] characters, int from, int until) {
        // Storing a reference costs more than comparing it, for the collector has to hear of it.
        if (buffer != characters) {
            buffer = characters;
        }
        start = from;
        length = until - from;
        return this;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public boolean isEmpty() {
        return length == 0;
    }

    @Override
    public char charAt(int index) {
        return buffer[start + index];
    }

    @Override
    public CharSequence subSequence(int from, int until) {
        return toString().substring(from, until);
    }

    @Override
    public String toString() {
        return new String(buffer, start, length);
    }
}
