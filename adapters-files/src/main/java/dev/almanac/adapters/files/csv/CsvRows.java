package dev.almanac.adapters.files.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import dev.almanac.adapters.files.reading.HeaderSearch;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.ReadOption;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.application.table.RowCells;
import dev.almanac.application.table.RowSource;
import dev.almanac.application.table.Storage;
import dev.almanac.domain.input.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Streams the rows of delimited text, and refuses what is none. Rows without any content are passed over. */
public final class CsvRows implements RowSource {
    private final String name;
    private final boolean gzip;
    private final DecodedText text;
    private final Dialect dialect;
    private final RowCells cells = new RowCells();
    private final PlainLines plainLines;
    private final CsvCells parsed = new CsvCells(cells);
    private final List<String> header;

    /** Those after the plain lines, once they are reached. */
    private @Nullable Iterator<RowCells> records;

    /** The stream must support marks. {@code gzip} says whether it was packed. */
    public CsvRows(String name, InputStream bytes, boolean gzip, ReadOptions options) throws IOException {
        this.name = name;
        this.gzip = gzip;
        text = new DecodedText(bytes, options.encoding());
        Head head = new Head(text, HeaderSearch.ROWS + Objects.requireNonNullElse(options.headerRow(), 0));
        String otherKind = head.otherKind().orElse(null);
        if (otherKind != null) {
            throw new BadInputException("this is " + otherKind + ".", "Give a table as CSV, .xlsx or Parquet.")
                    .at(name);
        }
        dialect = Dialect.of(head.text(), options)
                .orElseGet(() -> new Dialect(',', false, Objects.requireNonNullElse(options.headerRow(), 1), 0));
        plainLines = new PlainLines(head.from(dialect.headerLine()), dialect.delimiter(), cells);
        if (!next()) {
            throw new BadInputException("there is nothing in it.", "Give a header line, and rows under it.").at(name);
        }
        header = cells.toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public boolean next() {
        try {
            while (nextRecord()) {
                if (cells.hasContent()) {
                    return true;
                }
            }
            return false;
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot read " + name, failure);
        } catch (CsvParseException malformed) {
            if (malformed.getCause() instanceof Error notTheFilesFault) {
                throw notTheFilesFault;
            }
            throw malformed.getCause() instanceof BadInputException ofTheBytes ? ofTheBytes : refusal(malformed);
        }
    }

    @Override
    public CharSequence cell(int column) {
        return cells.get(column);
    }

    @Override
    public RowCells cells() {
        return cells;
    }

    @Override
    public int width() {
        return cells.count();
    }

    @Override
    public String position() {
        long line = plainLines.count() + (records == null ? 0 : parsed.line());
        return "line " + (line + dialect.headerLine() - 1);
    }

    @Override
    public Storage storage() {
        String charset = text.charset().name();
        return new Storage(
                List.of(gzip ? "gzipped text" : "text", charset, dialect.delimiterInWords()),
                dialect.titleRows(),
                dialect.delimiter() == ';',
                text.isGuessed()
                        ? List.of("the text is not UTF-8, and was read as " + charset + ". If letters look wrong, give "
                                + ReadOption.ENCODING + ".")
                        : List.of(),
                null);
    }

    @Override
    public void close() {
        try {
            text.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private boolean nextRecord() throws IOException {
        if (records == null) {
            if (plainLines.next()) {
                return true;
            }
            records = dialect.parser().build(parsed, plainLines.rest()).iterator();
        }
        boolean more = records.hasNext();
        if (more) {
            records.next();
        }
        return more;
    }

    /** The parser has one type for all faults, and tells them apart only in words. */
    private BadInputException refusal(CsvParseException malformed) {
        String fault =
                Objects.requireNonNullElse(malformed.getCause(), malformed).toString();
        boolean ofQuotes = fault.contains(" quote") && !fault.contains("buffer");
        return (ofQuotes
                        ? new BadInputException(
                                "a quote is out of place or never closed, so where the rows end cannot be told.",
                                "Close each quote at the end of its cell, double any quote inside one, and check that the file is whole.")
                        : new BadInputException(
                                "the row is past the limit of " + Notes.count(CsvCells.LONGEST_RECORD, "character")
                                        + " or " + Notes.count(MOST_COLUMNS, "column") + ".",
                                "Look for a quote that is never closed, or give a row for each date and series."))
                .at(name + ", " + position());
    }
}
