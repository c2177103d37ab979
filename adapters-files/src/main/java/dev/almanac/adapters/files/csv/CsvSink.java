package dev.almanac.adapters.files.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSink;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.replenishment.Amounts;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes delimited text in UTF-8, as RFC 4180 has it but for its line ends. */
public final class CsvSink implements RowSink {
    private final CsvWriter writer;
    private final boolean exactText;
    private final Notes notes;
    private final List<String> row = new ArrayList<>();
    private @Nullable String firstGuarded;

    public CsvSink(OutputStream bytes, char delimiter, boolean exactText, Notes notes) {
        this.writer = CsvWriter.builder()
                .fieldSeparator(delimiter)
                .lineDelimiter(LineDelimiter.LF)
                .build(bytes, StandardCharsets.UTF_8);
        this.exactText = exactText;
        this.notes = notes;
    }

    @Override
    public void header(List<String> columns) {
        columns.forEach(this::text);
        endRow();
    }

    @Override
    public RowSink text(String value) {
        if (exactText || !FormulaGuard.isNeeded(value)) {
            return cell(value);
        }
        firstGuarded = firstGuarded == null ? value : firstGuarded;
        return cell(FormulaGuard.MARK + value);
    }

    @Override
    public RowSink decimal(BigDecimal value) {
        return cell(Amounts.plain(value));
    }

    @Override
    public RowSink number(double value) {
        return Double.isNaN(value) ? empty() : cell(PlainDecimal.of(value));
    }

    @Override
    public RowSink date(LocalDate value) {
        return cell(value.toString());
    }

    @Override
    public RowSink empty() {
        return cell("");
    }

    @Override
    public void endRow() {
        writer.writeRecord(row);
        row.clear();
    }

    @Override
    public void finish() {
        try {
            writer.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        if (firstGuarded != null) {
            notes.add("Text such as " + BadInputException.quote(firstGuarded)
                    + " has an apostrophe in front, so that no spreadsheet runs it. --exact-keys leaves that off.");
        }
    }

    private RowSink cell(String text) {
        row.add(text);
        return this;
    }
}
