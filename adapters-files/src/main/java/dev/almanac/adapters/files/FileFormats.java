package dev.almanac.adapters.files;

import dev.almanac.adapters.files.csv.CsvRows;
import dev.almanac.adapters.files.csv.CsvSink;
import dev.almanac.adapters.files.excel.ExcelRows;
import dev.almanac.adapters.files.excel.ExcelSink;
import dev.almanac.adapters.files.json.JsonSink;
import dev.almanac.adapters.files.parquet.ParquetRows;
import dev.almanac.adapters.files.parquet.ParquetSink;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.OutputFormat;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.RowSource;
import dev.almanac.application.table.TableFormats;
import dev.almanac.domain.input.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;

/**
 * Tells a file's format by its first bytes, whatever it is called. The libraries for Excel and Parquet are loaded only
 * when such a file is met.
 */
public final class FileFormats implements TableFormats {
    private static final int BUFFER = 1 << 16;

    private static final byte[] GZIP = {0x1F, (byte) 0x8B};
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] PARQUET = {'P', 'A', 'R', '1', 0x15};
    private static final byte[] PARQUET_WITHOUT_ROWS = {'P', 'A', 'R', '1', 0x19};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    @Override
    public InputTable read(String name, InputStream bytes, ReadOptions options, Notes notes) {
        try {
            InputStream file = new BufferedInputStream(bytes, BUFFER);
            boolean gzip = startsWith(file, GZIP);
            InputStream content = gzip ? new BufferedInputStream(new Gunzipped(name, file), BUFFER) : file;
            return new InputTable(rows(name, content, gzip, options), options, notes);
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot read " + name, failure);
        }
    }

    @Override
    public RowSink write(OutputFormat format, OutputStream bytes, boolean exactText, Notes notes) {
        return switch (format) {
            case CSV -> new CsvSink(bytes, ',', exactText, notes);
            case TSV -> new CsvSink(bytes, '\t', exactText, notes);
            case JSON -> JsonSink.to(bytes);
            case XLSX -> ExcelSink.to(bytes);
            case PARQUET -> ParquetSink.to(bytes);
        };
    }

    private static RowSource rows(String name, InputStream content, boolean gzip, ReadOptions options)
            throws IOException {
        if (startsWith(content, ZIP)) {
            return ExcelRows.open(name, content, options);
        }
        if (startsWith(content, PARQUET) || startsWith(content, PARQUET_WITHOUT_ROWS)) {
            return ParquetRows.open(name, content);
        }
        if (startsWith(content, OLD_OFFICE)) {
            throw new BadInputException(
                            "this is a workbook in the old .xls format, or one with a password.",
                            "Save it as .xlsx without a password, or as CSV.")
                    .at(name);
        }
        return new CsvRows(name, content, gzip, options);
    }

    private static boolean startsWith(InputStream bytes, byte[] magic) throws IOException {
        bytes.mark(magic.length);
        byte[] first = bytes.readNBytes(magic.length);
        bytes.reset();
        return Arrays.equals(first, magic);
    }
}
