package dev.almanac.application.table;

import java.io.InputStream;
import java.io.OutputStream;

/** Port: CSV, for callers that have a stream of bytes. Neither method closes its stream before its table is closed. */
public interface CsvFormat {
    /** Reads plain or gzipped CSV. Messages call it by {@code name}. */
    RowSource read(String name, InputStream bytes);

    /**
     * Writes UTF-8. Text that a spreadsheet would run as a formula gets an apostrophe in front, and a note says so,
     * unless {@code exactText} is set.
     */
    RowSink write(OutputStream bytes, boolean exactText, Notes notes);
}
