package dev.almanac.application.table;

import dev.almanac.domain.replenishment.Amounts;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** Port: takes a table cell by cell, after its header. */
public interface RowSink {
    void header(List<String> columns);

    /** Text that must stay text, whatever it looks like. */
    RowSink text(String value);

    RowSink decimal(BigDecimal value);

    RowSink date(LocalDate value);

    RowSink empty();

    void endRow();

    /** Writes out what is held back. A table that is never finished must not pass for a whole one. */
    void finish();

    /** A computed number, to six significant digits or more; NaN is an empty cell. */
    default RowSink number(double value) {
        return Double.isNaN(value) ? empty() : decimal(Amounts.of(value));
    }

    default RowSink key(SeriesKey key) {
        key.values().forEach(this::text);
        return this;
    }
}
