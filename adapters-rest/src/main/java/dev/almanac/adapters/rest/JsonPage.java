package dev.almanac.adapters.rest;

import dev.almanac.application.table.RowSink;
import dev.almanac.domain.replenishment.Amounts;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Keeps one page of a table's rows as JSON objects, and counts them all. */
final class JsonPage implements RowSink {
    static final int DEFAULT_ROWS = 10_000;
    static final int MOST_ROWS = 100_000;

    /** One page of a list, with the number of rows in the whole list. */
    @Schema(name = "Page")
    public record Body(
            List<Map<String, @Nullable Object>> items, int offset, int limit, long total, List<String> notes) {}

    private final int offset;
    private final int limit;
    private final List<Map<String, @Nullable Object>> items = new ArrayList<>();
    private List<String> columns = List.of();
    private Map<String, @Nullable Object> row = new LinkedHashMap<>();
    private long total;

    JsonPage(int offset, int limit) {
        this.offset = offset;
        this.limit = limit;
    }

    Body body(List<String> notes) {
        return new Body(items, offset, limit, total, notes);
    }

    @Override
    public void header(List<String> columns) {
        this.columns = columns;
    }

    @Override
    public RowSink text(String value) {
        return cell(value);
    }

    @Override
    public RowSink decimal(BigDecimal value) {
        return cell(new BigDecimal(Amounts.plain(value)));
    }

    @Override
    public RowSink date(LocalDate value) {
        return cell(value.toString());
    }

    @Override
    public RowSink empty() {
        return cell(null);
    }

    @Override
    public void endRow() {
        if (total++ >= offset && items.size() < limit) {
            items.add(row);
        }
        row = new LinkedHashMap<>();
    }

    @Override
    public void finish() {}

    private RowSink cell(@Nullable Object value) {
        row.put(columns.get(row.size()), value);
        return this;
    }
}
