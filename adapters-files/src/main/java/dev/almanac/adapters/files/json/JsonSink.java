package dev.almanac.adapters.files.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.almanac.application.table.RowSink;
import dev.almanac.domain.replenishment.Amounts;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** Writes an array with an object for each row, each on a line of its own. An empty cell is null. */
public final class JsonSink implements RowSink {
    private final JsonGenerator json;
    private List<String> columns = List.of();
    private int column;

    @FunctionalInterface
    private interface Step {
        void write() throws IOException;
    }

    private JsonSink(OutputStream bytes) throws IOException {
        json = new JsonFactory().createGenerator(bytes).setPrettyPrinter(new RowPerLine());
    }

    public static RowSink to(OutputStream bytes) {
        try {
            return new JsonSink(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void header(List<String> columns) {
        this.columns = columns;
        write(json::writeStartArray);
    }

    @Override
    public RowSink text(String value) {
        return cell(() -> json.writeString(value));
    }

    @Override
    public RowSink decimal(BigDecimal value) {
        return cell(() -> json.writeNumber(Amounts.plain(value)));
    }

    @Override
    public RowSink date(LocalDate value) {
        return text(value.toString());
    }

    @Override
    public RowSink empty() {
        return cell(json::writeNull);
    }

    @Override
    public void endRow() {
        write(json::writeEndObject);
        column = 0;
    }

    @Override
    public void finish() {
        write(() -> {
            json.writeEndArray();
            json.writeRaw('\n');
            json.flush();
        });
    }

    private RowSink cell(Step value) {
        write(() -> {
            if (column == 0) {
                json.writeStartObject();
            }
            json.writeFieldName(columns.get(column++));
            value.write();
        });
        return this;
    }

    private static void write(Step step) {
        try {
            step.write();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static final class RowPerLine extends MinimalPrettyPrinter {
        @Override
        public void writeStartObject(JsonGenerator json) throws IOException {
            json.writeRaw("\n{");
        }

        @Override
        public void writeEndArray(JsonGenerator json, int rows) throws IOException {
            json.writeRaw("\n]");
        }
    }
}
