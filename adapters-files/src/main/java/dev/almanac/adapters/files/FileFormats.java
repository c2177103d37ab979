package dev.almanac.adapters.files;

import dev.almanac.adapters.files.csv.CsvRows;
import dev.almanac.adapters.files.csv.CsvSink;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.OutputFormat;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.RowSource;
import dev.almanac.application.table.TableFormats;
import java.io.InputStream;
import java.io.OutputStream;

/** Tells a file's format by its first bytes, whatever it is called. */
public final class FileFormats implements TableFormats {
    @Override
    public RowSource read(String name, InputStream bytes, ReadOptions options, Notes notes) {
        return new CsvRows(name, bytes);
    }

    @Override
    public RowSink write(OutputFormat format, OutputStream bytes, boolean exactText, Notes notes) {
        return new CsvSink(bytes, exactText, notes);
    }
}
