package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Holds a refusal that is not the fault of one row, such as two rows that disagree. Passing over the later row would
 * make the result depend on their order, so it is raised after the rows, where nothing can skip it.
 */
public final class WholeTable {
    private final RowSource rows;
    private @Nullable BadInputException refusal;

    public WholeTable(RowSource rows) {
        this.rows = rows;
    }

    /** Runs the action on each row up to the first refusal. */
    public void read(Runnable action) {
        rows.forEachRow(() -> {
            if (refusal == null) {
                action.run();
            }
        });
        if (refusal != null) {
            throw refusal;
        }
    }

    /** The same, for a table of patterns that may have only so many rows. */
    public void read(int mostRows, Runnable action) {
        int[] count = {0};
        read(() -> {
            if (++count[0] > mostRows) {
                refuse(
                        "there are more than " + Notes.count(mostRows, "row") + ".",
                        "Leave key cells empty where a row holds for all.");
            } else {
                action.run();
            }
        });
    }

    /** Refuses the table at its current row. */
    public void refuse(String problem, String remedy) {
        refusal = new BadInputException(problem, remedy).at(rows.name() + ", " + rows.position());
    }
}
