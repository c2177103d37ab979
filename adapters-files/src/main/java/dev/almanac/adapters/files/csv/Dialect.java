package dev.almanac.adapters.files.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.almanac.adapters.files.reading.HeaderSearch;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.application.table.RowCells;
import dev.almanac.domain.input.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a text lays out its table, as its first lines show.
 *
 * @param paddedQuotes whether spaces stand between delimiters and quotes, which takes a slower parser
 * @param headerLine from 1
 * @param titleRows the rows with content above the header
 */
record Dialect(char delimiter, boolean paddedQuotes, int headerLine, int titleRows) {
    private static final String DELIMITERS = ",;\t|";
    private static final Pattern SEP_LINE =
            Pattern.compile("\"?sep=([^\"\r\n])\"?[,;\t]*(?=[\r\n])", Pattern.CASE_INSENSITIVE);

    private record Line(int number, List<String> cells) {}

    /** A delimiter is the better the more usual names it finds in the header, and the more rows then fit that. */
    private record Trial(Dialect dialect, int usualNames, long fittingRows, int width) {
        static final Comparator<Trial> MERIT = Comparator.comparing((Trial trial) -> trial.width() > 1)
                .thenComparingInt(Trial::usualNames)
                .thenComparingLong(Trial::fittingRows)
                .thenComparingInt(Trial::width);
    }

    /** Empty if no line has any content. */
    static Optional<Dialect> of(String head, ReadOptions options) {
        Matcher sep = SEP_LINE.matcher(head);
        boolean hasSep = sep.lookingAt();
        String text = hasSep ? head.substring(sep.end()) : head;
        String delimiters =
                options.delimiter() != null ? options.delimiter().toString() : hasSep ? sep.group(1) : DELIMITERS;
        return delimiters
                .chars()
                .filter(delimiter -> delimiter == delimiters.charAt(0) || text.indexOf(delimiter) >= 0)
                .mapToObj(delimiter -> trial(text, (char) delimiter, options.headerRow()))
                .flatMap(Optional::stream)
                .max(Trial.MERIT)
                .map(Trial::dialect);
    }

    CsvReader.CsvReaderBuilder parser() {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .trimWhitespacesAroundQuotes(paddedQuotes)
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .maxBufferSize(CsvCells.LONGEST_RECORD);
    }

    String delimiterInWords() {
        return switch (delimiter) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            case '|' -> "bars";
            default -> "delimiter " + BadInputException.quote(String.valueOf(delimiter));
        };
    }

    private static Optional<Trial> trial(String text, char delimiter, @Nullable Integer headerLine) {
        boolean padded = delimiter != ' '
                && (text.contains(delimiter + " \"")
                        || text.contains("\" " + delimiter)
                        || text.contains(delimiter + "  \""));
        List<Line> lines = new Dialect(delimiter, padded, 1, 0).firstLines(text, headerLine == null ? 0 : headerLine);
        int above = (int) lines.stream()
                .filter(line -> headerLine != null && line.number() < headerLine)
                .count();
        List<List<String>> rows = lines.stream().skip(above).map(Line::cells).toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        int header = headerLine == null ? HeaderSearch.headerAmong(rows) : 0;
        int width = rows.get(header).size();
        return Optional.of(new Trial(
                new Dialect(delimiter, padded, lines.get(above + header).number(), above + header),
                HeaderSearch.usualNames(rows.get(header)),
                rows.stream().skip(header).filter(row -> row.size() == width).count(),
                width));
    }

    /** A line that cannot be parsed may be a title, so it stands as one cell; if it is data, the reader will refuse it. */
    private List<Line> firstLines(String text, int beyond) {
        List<Line> lines = new ArrayList<>();
        int skipped = 0;
        while (lines.size() < beyond + HeaderSearch.ROWS) {
            CsvCells cells = new CsvCells(new RowCells());
            try {
                Iterator<RowCells> records =
                        parser().build(cells, Head.from(text, skipped + 1)).iterator();
                while (lines.size() < beyond + HeaderSearch.ROWS && records.hasNext()) {
                    RowCells row = records.next();
                    if (row.hasContent()) {
                        lines.add(new Line(skipped + (int) cells.line(), row.toList()));
                    }
                }
                break;
            } catch (CsvParseException malformed) {
                skipped += (int) cells.line();
                lines.add(new Line(skipped, List.of("?")));
            }
        }
        return lines;
    }
}
