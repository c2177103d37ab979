package dev.almanac.application.table;

import java.io.InputStream;
import java.io.OutputStream;

/** Port: the formats that tables come and go in, for callers that have a stream of bytes. */
public interface TableFormats {
    /**
     * Reads a table in whatever format its bytes show. Closing the table closes the stream.
     *
     * @param name what messages call the table
     * @param notes hears of the rows that were passed over, when the table is closed
     */
    InputTable read(String name, InputStream bytes, ReadOptions options, Notes notes);

    /**
     * Writes a table, and leaves the stream open. In CSV, text that a spreadsheet would run as a formula gets an
     * apostrophe in front, and a note says so, unless {@code exactText} is set.
     */
    RowSink write(OutputFormat format, OutputStream bytes, boolean exactText, Notes notes);
}
