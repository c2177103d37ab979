package dev.almanac.application.planning;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.Header;
import dev.almanac.application.table.RowSource;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.SeriesKey;
import java.util.List;
import java.util.function.Supplier;

/** A table whose rows each belong to a series of the demand. */
final class KeyedRows {
    private final RowSource rows;
    private final Header header;
    private final List<Column> keys;

    KeyedRows(RowSource rows, List<String> keyColumns) {
        this.rows = rows;
        this.header = new Header(rows);
        this.keys = header.requireKeys(
                keyColumns, "This table needs the key columns of the demand. Add it, or choose other --keys.");
    }

    Header header() {
        return header;
    }

    /** Of the current row. */
    SeriesKey key() {
        return new SeriesKey(keys.stream().map(Column::keyText).toList());
    }

    /** A value made of several cells of the current row, which it may refuse together. */
    <T> T combined(Supplier<T> value) {
        try {
            return value.get();
        } catch (BadInputException refusal) {
            throw atRow(refusal);
        }
    }

    BadInputException atRow(BadInputException refusal) {
        return refusal.at(rows.name() + ", " + rows.position());
    }
}
