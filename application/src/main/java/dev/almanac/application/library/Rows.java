package dev.almanac.application.library;

import dev.almanac.application.table.RowSource;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table with the columns that a file of it would have. A cell is a {@link Number}, a {@link LocalDate}, text, or null
 * for an empty one. Anything else counts as its {@code toString()}.
 */
public final class Rows {
    private final List<String> columns;
    private final List<Iterable<? extends List<?>>> parts = new ArrayList<>();

    public Rows(String... columns) {
        this.columns = List.of(columns);
    }

    /** Adds a row, with a cell for each column. */
    public Rows add(@Nullable Object... cells) {
        return addAll(List.of(Arrays.asList(cells.clone())));
    }

    /** Adds rows without copying them. They are gone through once each time that the table is used. */
    public Rows addAll(Iterable<? extends List<?>> rows) {
        parts.add(rows);
        return this;
    }

    RowSource open(String name) {
        return new RowCursor(name, columns, parts.iterator());
    }
}
