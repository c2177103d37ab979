package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Port: a table of text, read once from top to bottom. Input that is no table is a {@link BadInputException}. */
public interface RowSource extends AutoCloseable {
    /** More than a spreadsheet holds. */
    int MOST_COLUMNS = 50_000;

    /** What messages call the table: a file's name, say. */
    String name();

    List<String> header();

    /** Moves to the next row, if there is one. */
    boolean next();

    /** Runs the action on each row. Unlike a loop over {@link #next()}, it lets a table collect the rows refused. */
    default void forEachRow(Runnable action) {
        while (next()) {
            action.run();
        }
    }

    /** A cell of the current row, without surrounding space. It is only valid until the next row. */
    CharSequence cell(int column);

    /** What shows every row in its turn, if the source has such a thing. It is the quicker way to the cells. */
    default @Nullable RowCells cells() {
        return null;
    }

    /** The cells of the current row, which in a faulty file may be more or fewer than the header's. */
    default int width() {
        return header().size();
    }

    /** Whether the cell was stored as a number. It then has a decimal point, whatever the text cells around it have. */
    default boolean isNumber(int column) {
        return false;
    }

    /** Where the current row is within the table: "line 12". */
    String position();

    /** How the table was stored, as far as it has been read. */
    default Storage storage() {
        return Storage.PLAIN;
    }

    @Override
    void close();
}
