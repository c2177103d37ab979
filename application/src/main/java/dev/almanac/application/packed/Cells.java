package dev.almanac.application.packed;

import dev.almanac.application.table.RowSink;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A row of a table: texts, decimals and dates by column name. Packed, it names its columns, so tables can gain some. */
public final class Cells {
    private static final int TEXT = 0;
    private static final int DECIMAL = 1;
    private static final int DATE = 2;

    private final Map<String, Object> values = new LinkedHashMap<>();

    /** The one row that a writer gives to a table of these columns. */
    public static Cells written(List<String> columns, Consumer<RowSink> writer) {
        Cells cells = new Cells();
        writer.accept(cells.new Recorder(columns.iterator()));
        return cells;
    }

    /** Null leaves the cell empty. A value that is no decimal or date is kept as its text. */
    public Cells with(String column, @Nullable Object value) {
        if (value == null) {
            values.remove(column);
        } else if (value instanceof Number number) {
            values.put(column, new BigDecimal(number.toString()));
        } else {
            values.put(column, value instanceof LocalDate ? value : value.toString());
        }
        return this;
    }

    /** Of the cells that are not empty. */
    public Set<String> columns() {
        return Collections.unmodifiableSet(values.keySet());
    }

    /** Any cell as plain text. */
    public Optional<String> text(String column) {
        return Optional.ofNullable(values.get(column))
                .map(value -> value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString());
    }

    public BigDecimal decimal(String column) {
        return (BigDecimal) Objects.requireNonNull(values.get(column), column);
    }

    public LocalDate date(String column) {
        return (LocalDate) Objects.requireNonNull(values.get(column), column);
    }

    public RowSink writeTo(RowSink row, List<String> columns) {
        for (String column : columns) {
            Object value = values.get(column);
            if (value instanceof BigDecimal decimal) {
                row.decimal(decimal);
            } else if (value instanceof LocalDate date) {
                row.date(date);
            } else if (value instanceof String text) {
                row.text(text);
            } else {
                row.empty();
            }
        }
        return row;
    }

    public Packer packInto(Packer out) {
        return out.map(values, out::text, value -> {
            if (value instanceof LocalDate date) {
                out.count(DATE).date(date);
            } else {
                out.count(value instanceof BigDecimal ? DECIMAL : TEXT).text(value.toString());
            }
        });
    }

    public static Cells unpack(Unpacker in) {
        Cells cells = new Cells();
        cells.values.putAll(in.<String, Object>map(in::text, () -> switch (in.size()) {
            case DATE -> in.date();
            case DECIMAL -> new BigDecimal(in.text());
            default -> in.text();
        }));
        return cells;
    }

    private final class Recorder implements RowSink {
        private final Iterator<String> columns;

        Recorder(Iterator<String> columns) {
            this.columns = columns;
        }

        @Override
        public void header(List<String> names) {}

        @Override
        public RowSink text(String value) {
            return cell(value);
        }

        @Override
        public RowSink decimal(BigDecimal value) {
            return cell(value);
        }

        @Override
        public RowSink date(LocalDate value) {
            return cell(value);
        }

        @Override
        public RowSink empty() {
            return cell(null);
        }

        /** The key is kept beside the row. */
        @Override
        public RowSink key(SeriesKey key) {
            return this;
        }

        @Override
        public void endRow() {}

        @Override
        public void finish() {}

        private RowSink cell(@Nullable Object value) {
            with(columns.next(), value);
            return this;
        }
    }
}
