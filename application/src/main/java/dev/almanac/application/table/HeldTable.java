package dev.almanac.application.table;

import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A small result in memory, for a caller that wants its cells by name. */
public final class HeldTable implements RowSink {
    private final List<Row> rows = new ArrayList<>();
    private List<String> columns = List.of();
    private List<@Nullable Object> cells = new ArrayList<>();
    private SeriesKey key = SeriesKey.of();

    /** The key has no parts where the table has no key columns. */
    public record Row(SeriesKey key, List<String> columns, List<@Nullable Object> cells) {
        /** NaN for an empty cell. */
        public double number(String column) {
            return cells.get(columns.indexOf(column)) instanceof BigDecimal value ? value.doubleValue() : Double.NaN;
        }

        public LocalDate date(String column) {
            return (LocalDate) Objects.requireNonNull(cells.get(columns.indexOf(column)), column);
        }
    }

    private HeldTable() {}

    public static HeldTable of(Table table) {
        HeldTable held = new HeldTable();
        table.writeTo(held);
        return held;
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    @Override
    public void header(List<String> names) {
        columns = names;
    }

    @Override
    public RowSink key(SeriesKey value) {
        key = value;
        return RowSink.super.key(value);
    }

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

    @Override
    public void endRow() {
        rows.add(new Row(key, columns, cells));
        cells = new ArrayList<>();
    }

    @Override
    public void finish() {}

    private RowSink cell(@Nullable Object value) {
        cells.add(value);
        return this;
    }
}
