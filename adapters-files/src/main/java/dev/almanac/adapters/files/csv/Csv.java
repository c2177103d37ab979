package dev.almanac.adapters.files.csv;

import dev.almanac.application.table.CsvFormat;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.RowSource;
import java.io.InputStream;
import java.io.OutputStream;

/** CSV as RFC 4180 has it, with any line end. */
public final class Csv implements CsvFormat {
    @Override
    public RowSource read(String name, InputStream bytes) {
        return new CsvRows(name, bytes);
    }

    @Override
    public RowSink write(OutputStream bytes, boolean exactText, Notes notes) {
        return new CsvSink(bytes, exactText, notes);
    }
}
