package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import java.util.List;

/** Port: a table of text, read once from top to bottom. Input that is no table is a {@link BadInputException}. */
public interface RowSource extends AutoCloseable {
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

    /** Where the current row is within the table: "line 12". */
    String position();

    @Override
    void close();
}
