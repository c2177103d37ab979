package dev.almanac.application.drivers;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.Header;
import dev.almanac.domain.series.SeriesKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Those of the demand's key columns that a table has. One that is left out, like an empty cell, means all. */
final class PatternColumns {
    private final List<Optional<Column>> columns;

    PatternColumns(Header header, List<String> keyColumns) {
        columns = header.findKeys(keyColumns);
    }

    boolean allLeftOut() {
        return !columns.isEmpty() && columns.stream().allMatch(Optional::isEmpty);
    }

    /** The pattern of the current row. */
    SeriesKey pattern() {
        List<String> parts = new ArrayList<>(columns.size());
        columns.forEach(column -> parts.add(column.map(Column::text).orElse("")));
        return new SeriesKey(parts);
    }
}
