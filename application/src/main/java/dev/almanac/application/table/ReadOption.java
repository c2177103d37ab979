package dev.almanac.application.table;

import dev.almanac.domain.input.Spelling;

/**
 * The things that a user can say about how tables are to be read. Each has one name, as an option of the command line
 * ({@code --date-order}) or as a parameter ({@code dateOrder}).
 */
public enum ReadOption {
    SHEET,
    ENCODING,
    DELIMITER,
    HEADER_ROW,
    COLUMN,
    ITEM_COLUMNS,
    DATE_ORDER,
    TIME_ZONE,
    DECIMAL,
    EMPTY_IS_ZERO,
    SKIP_BAD_ROWS;

    @Override
    public String toString() {
        return "--" + Spelling.wordFor(this);
    }
}
