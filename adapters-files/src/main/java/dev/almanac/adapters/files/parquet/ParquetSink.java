package dev.almanac.adapters.files.parquet;

import blue.strategic.parquet.ParquetWriter;
import blue.strategic.parquet.ValueWriter;
import dev.almanac.adapters.files.reading.ScratchFile;
import dev.almanac.application.table.RowSink;
import dev.almanac.domain.replenishment.Amounts;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/**
 * Writes columns of strings, doubles and dates. Parquet wants the types first, and a column may be empty until its last
 * row, so the cells wait in a scratch file.
 */
public final class ParquetSink implements RowSink {
    private enum Kind {
        EMPTY,
        TEXT,
        NUMBER,
        DATE
    }

    private final OutputStream bytes;
    private final SeekableByteChannel scratch;
    private final DataOutputStream cells;
    private List<String> names = List.of();
    private Kind[] kinds = new Kind[0];
    private int column;
    private long rows;

    private ParquetSink(OutputStream bytes) throws IOException {
        this.bytes = bytes;
        // A sink whose table fails is never closed; opened like this, its file is gone with the channel or the process.
        scratch = Files.newByteChannel(
                new ScratchFile().path(),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        cells = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(scratch), 1 << 16));
    }

    public static RowSink to(OutputStream bytes) {
        try {
            return new ParquetSink(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void header(List<String> columns) {
        names = columns;
        kinds = Collections.nCopies(columns.size(), Kind.EMPTY).toArray(Kind[]::new);
    }

    @Override
    public RowSink text(String value) {
        return cell(Kind.TEXT, value);
    }

    @Override
    public RowSink decimal(BigDecimal value) {
        return cell(Kind.NUMBER, Amounts.plain(value));
    }

    @Override
    public RowSink date(LocalDate value) {
        return cell(Kind.DATE, value.toString());
    }

    @Override
    public RowSink empty() {
        return cell(Kind.EMPTY, "");
    }

    @Override
    public void endRow() {
        column = 0;
        rows++;
    }

    @Override
    public void finish() {
        try (scratch;
                ScratchFile file = new ScratchFile()) {
            cells.flush();
            DataInputStream held =
                    new DataInputStream(new BufferedInputStream(Channels.newInputStream(scratch.position(0)), 1 << 16));
            MessageType schema = new MessageType(
                    "almanac",
                    IntStream.range(0, kinds.length).mapToObj(this::type).toList());
            try (ParquetWriter<@Nullable String[]> writer =
                    ParquetWriter.writeFile(schema, file.path().toFile(), this::write)) {
                for (long row = 0; row < rows; row++) {
                    writer.write(nextRow(held));
                }
            }
            Files.copy(file.path(), bytes);
            bytes.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A column with cells of several kinds is one of text. */
    private RowSink cell(Kind kind, String text) {
        if (kind != Kind.EMPTY) {
            kinds[column] = kinds[column] == Kind.EMPTY || kinds[column] == kind ? kind : Kind.TEXT;
        }
        column++;
        try {
            byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
            cells.writeInt(kind == Kind.EMPTY ? -1 : utf8.length);
            cells.write(utf8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return this;
    }

    private @Nullable String[] nextRow(DataInputStream held) throws IOException {
        @Nullable String[] row = new String[kinds.length];
        for (int i = 0; i < row.length; i++) {
            int length = held.readInt();
            if (length >= 0) {
                row[i] = new String(held.readNBytes(length), StandardCharsets.UTF_8);
            }
        }
        return row;
    }

    private Type type(int index) {
        return (switch (kinds[index]) {
                    case NUMBER -> Types.optional(PrimitiveTypeName.DOUBLE);
                    case DATE -> Types.optional(PrimitiveTypeName.INT32).as(LogicalTypeAnnotation.dateType());
                    case TEXT, EMPTY -> Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
                })
                .named(names.get(index));
    }

    private void write(@Nullable String[] row, ValueWriter values) {
        for (int i = 0; i < row.length; i++) {
            String text = row[i];
            if (text != null) {
                Object value =
                        switch (kinds[i]) {
                            case NUMBER -> Double.valueOf(text);
                            case DATE ->
                                Integer.valueOf((int) LocalDate.parse(text).toEpochDay());
                            case TEXT, EMPTY -> text;
                        };
                values.write(names.get(i), value);
            }
        }
    }
}
