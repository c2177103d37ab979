package dev.almanac.adapters.files.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.almanac.application.table.RowSource;
import dev.almanac.domain.input.BadInputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Streams the rows of a CSV, and refuses what is not one. Rows without any content are passed over. */
public final class CsvRows implements RowSource {
    private static final int GZIP_BUFFER = 1 << 16;

    private final String name;
    private final CsvCells cells = new CsvCells();
    private final CsvReader<CsvCells> reader;
    private final Iterator<CsvCells> records;
    private final List<String> header;

    public CsvRows(String name, InputStream bytes) {
        this.name = name;
        try {
            reader = CsvReader.builder()
                    .detectBomHeader(true)
                    .allowUnclosedQuote(false)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .maxBufferSize(CsvCells.LONGEST_RECORD)
                    .build(cells, unpacked(bytes), StandardCharsets.UTF_8);
        } catch (IOException | UncheckedIOException failure) {
            throw unreadable(failure);
        }
        records = reader.iterator();
        if (!nextWithContent()) {
            throw new BadInputException("there is nothing in it.", "Give a header line, and rows under it.").at(name);
        }
        header = IntStream.range(0, cells.count())
                .mapToObj(i -> cells.get(i).toString())
                .toList();
        if (cells.filled() == 1 && header.get(0).matches("(?s).*[;\t|].*")) {
            throw refusal(
                    "the columns of " + BadInputException.quote(header.get(0)) + " are not separated by commas.",
                    "Save it as CSV with commas.");
        }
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
        boolean found = nextWithContent();
        if (found && cells.count() < header.size()) {
            throw refusal(
                    "the row ends before column " + BadInputException.quote(header.get(cells.count())) + ".",
                    "Give every row " + header.size() + " cells, and check that the file is whole.");
        }
        if (found && cells.filled() > header.size()) {
            throw refusal(
                    BadInputException.quote(cells.get(cells.filled() - 1).toString())
                            + " stands beyond the header's last column.",
                    "Put quotes around text that holds a comma, and write numbers with a decimal point.");
        }
        return found;
    }

    @Override
    public CharSequence cell(int column) {
        return cells.get(column);
    }

    @Override
    public String position() {
        return "line " + Math.max(1, cells.line());
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private boolean nextWithContent() {
        try {
            while (records.hasNext()) {
                if (!records.next().isText()) {
                    throw refusal("this is not UTF-8 text.", "Save it as CSV UTF-8.");
                }
                if (cells.filled() > 0) {
                    return true;
                }
            }
            return false;
        } catch (UncheckedIOException failure) {
            throw unreadable(failure);
        } catch (CsvParseException malformed) {
            if (malformed.getCause() instanceof Error notTheFilesFault) {
                throw notTheFilesFault;
            }
            throw refusal(
                    "a quote is out of place, or the row is past 1 MB or " + CsvCells.MOST_COLUMNS + " columns.",
                    "Close each quote at the end of its cell, and double any quote inside one.");
        }
    }

    /** Gzip is known by its first two bytes, whatever the file is called. */
    private static InputStream unpacked(InputStream bytes) throws IOException {
        BufferedInputStream buffered = new BufferedInputStream(bytes);
        buffered.mark(2);
        int magic = buffered.read() | buffered.read() << 8;
        buffered.reset();
        return magic == GZIPInputStream.GZIP_MAGIC ? new GZIPInputStream(buffered, GZIP_BUFFER) : buffered;
    }

    private RuntimeException unreadable(Exception failure) {
        IOException cause =
                failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : (IOException) failure;
        return cause instanceof ZipException || cause instanceof EOFException
                ? refusal("the gzip data is damaged or cut off.", "Pack or fetch it again.")
                : new UncheckedIOException("Cannot read " + name, cause);
    }

    private BadInputException refusal(String problem, String remedy) {
        return new BadInputException(problem, remedy).at(name + ", " + position());
    }
}
